// What matching found: the model drawn back over the counts, and the rates that moved.

import { html, nothing } from 'lit';
import { chart } from '../controls/chart.js';
import { table } from '../controls/table.js';
import { words } from '../engine/words.js';
import { count, rowByRow } from '../figures/figure.js';

/** @import { MatchReport } from '#field' */

/**
 * @param {MatchReport} report
 * @returns {import('../figures/figure.js').Figure}
 */
function figure({ explained, headline, years }) {
  /** @param {'year' | 'before' | 'after' | 'low' | 'high'} key */
  const column = (key) => years.map((year) => year[key]);
  const [before, after] = [words('matched-before'), words(explained ? 'matched-after' : 'matched-as-entered')];
  const now = {
    label: after,
    colour: 0,
    x: column('year'),
    y: column('after'),
    low: column('low'),
    high: column('high'),
  };
  const then = { label: before, colour: 0, x: column('year'), y: column('before'), dashed: true };
  const head = [words('matched-year'), words('matched-counted'), after, words('matched-range')];
  /** @param {number} index */
  const row = (index) => {
    const { year, counted, after, low, high } = years[index];
    return [String(year), count(counted), count(after), words('matched-between', { low, high })];
  };
  return {
    id: 'matched',
    title: headline,
    subtitle: words('matched-drawn'),
    source: words('source-own'),
    shape: 0.36,
    chart: {
      plot: {
        x: { label: words('matched-year'), style: 'year' },
        y: { label: words('matched-pairs'), style: 'count' },
        lines: explained ? [now, then] : [now],
        dots: years.map(({ year, counted }) => ({ x: year, y: counted })),
      },
    },
    ...rowByRow(headline, head, years.length, row),
  };
}

/** @param {MatchReport['moves']} moves */
function moved(moves) {
  /** @type {(value: number, error: number) => string} */
  const rate = (value, error) => words('matched-value', { value, error });
  const caption = words('matched-moves');
  const head = [words('matched-rate'), words('matched-before'), words('matched-after')];
  const rows = moves.map((move) => [
    move.label,
    rate(move.before, move.error_before),
    rate(move.after, move.error_after),
  ]);
  return html`<h4>${caption}</h4>${table({ caption, head, rows })}`;
}

/** @param {MatchReport} report */
export function matched(report) {
  const { explained, headline, details, cautions, moves, years } = report;
  return html`<div class="matched">
    ${years.length > 0 ? chart(figure(report)) : html`<h3>${headline}</h3>`}
    <p class=${explained ? '' : 'warning'}>${details.join(' ')}</p>
    ${moves.length > 0 ? moved(moves) : nothing}
    ${cautions.map((caution) => html`<p class="help">${caution}</p>`)}
  </div>`;
}
