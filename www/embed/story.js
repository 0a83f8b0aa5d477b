// The story layout: from the colony as it is, through its threats and each action, to the levers.

import { html, nothing } from 'lit';
import { leadChart, leadFigure } from '../app/projection.js';
import { headline } from '../app/verdict.js';
import { words } from '../engine/words.js';
import { last, sourceLine } from '../figures/figure.js';
import { define, StoreElement } from '../state/element.js';
import { colonyPicture } from './colony-picture.js';
import { moreFindings, offeredLevers, shortNotes } from './compact.js';

/**
 * @import { Store } from '../state/store.js'
 * @typedef {{ heading: string, text: string, line?: import('#engine').Typical }} Step Without a line, it is the start.
 */

const MOST_ACTIONS = 2;

/** @param {import('../state/study.js').Study} study */
const threatsOf = ({ threats }) =>
  Object.entries({ land: 'story-threats-on-land', sea: 'story-threats-at-sea' }).flatMap(([where, kind]) => {
    const present = threats.filter(({ place, intensity = 1 }) => place === where && intensity > 0);
    const names = present.map(({ label }) => ({ kind: 'story-name', label }));
    return names.length > 0 ? [words(kind, { names })] : [];
  });

/**
 * Every sentence about the future is one of the verdict's. The last step is the visitor's.
 * @param {Store} store
 * @returns {Step[]}
 */
function stepsOf({ study, advice: { outlook } }) {
  const [baseline] = outlook.typical;
  /** @param {string} id */
  const said = (id) => outlook.verdict.statements.find(({ about }) => about === id)?.sentences.join(' ') ?? '';
  const order = [...new Set(outlook.verdict.statements.map(({ about }) => about))];
  const plans = order.flatMap((id) => outlook.typical.slice(1).filter((line) => line.id === id));
  const together = plans.find(({ id }) => id === outlook.together);
  const alone = plans.filter((line) => line !== together).slice(0, MOST_ACTIONS);
  const final = together ?? alone[0] ?? baseline;
  return [
    {
      heading: words('story-colony', { origin: study.settings.start_year ?? null }),
      text: study.introduction || words('story-nesting', { pairs: baseline.pairs[0] }),
    },
    { heading: words('story-nothing'), text: [...threatsOf(study), said(baseline.id)].join(' '), line: baseline },
    ...alone.map((line) => ({ heading: line.label, text: said(line.id), line })),
    { heading: words('story-yours'), text: '', line: final },
  ];
}

class Story extends StoreElement {
  static properties = { levers: { attribute: false }, step: { state: true } };

  constructor() {
    super();
    /** @type {string[]} */
    this.levers = [];
    /** Infinity is the last, since the visitor's levers may change how many there are. */
    this.step = 0;
  }

  render() {
    const { store } = this;
    const { study, advice } = store;
    const steps = stepsOf(store);
    const index = Math.min(this.step, steps.length - 1);
    const [{ heading, text, line }, ended] = [steps[index], index === steps.length - 1];
    const start = advice.outlook.typical[0].pairs[0];
    const pairs = line ? last(line.pairs) : start;
    const { years, start_year: origin = null } = study.settings;
    const caption = words(line ? 'story-at-end' : 'story-at-start', { label: line?.label ?? '', pairs, years, origin });
    const only = ended ? undefined : steps.slice(0, index + 1).flatMap((step) => step.line?.id ?? []);
    const figure = leadFigure(store, { only, focus: ended ? undefined : line?.id });
    /** @param {number} next */
    const go = (next) => () => Object.assign(this, { step: next >= steps.length - 1 ? Infinity : Math.max(0, next) });
    return html`<div class="embed-story ${ended ? 'ended' : ''}" aria-busy=${Boolean(store.advising?.busy)}>
        <h2 class="embed-title">${study.title}</h2>
        <nav class="story-steps" aria-label=${words('story-steps')}>
          <button aria-disabled=${index === 0} @click=${go(index - 1)}>${words('story-back')}</button>
          <span class="help">${words('story-step', { step: index + 1, steps: steps.length })}</span>
          <button class="primary" aria-disabled=${ended} @click=${go(index + 1)}>${words('story-next')}</button>
        </nav>
        <div class="story-words">
          <div aria-live="polite"><h3>${heading}</h3>${ended ? nothing : html`<p>${text}</p>`}</div>
          ${ended ? headline(store) : nothing}
        </div>
        ${colonyPicture({ start, pairs, caption })}
        <section class="embed-chart">${line ? leadChart(figure, shortNotes(store, figure)) : html`<p class="help under-chart">${sourceLine(study)}</p>`}</section>
        ${ended ? offeredLevers(store, this.levers) : nothing}
      </div>
      ${ended ? moreFindings(store, figure) : nothing}`;
  }
}

define('skerry-story', Story);
