import { html, nothing } from 'lit';
import { chart } from '../../controls/chart.js';
import { field, select } from '../../controls/fields.js';
import { fold } from '../../controls/fold.js';
import { result } from '../../controls/result.js';
import { table } from '../../controls/table.js';
import { number } from '../../figures/figure.js';
import { breakEvenTable, limitsTable, mapFigure, pointAt, redListTable, yearsTable } from '../../figures/trade-off.js';
import { define, StoreElement } from '../../state/element.js';

/**
 * @import { GrowthMap, TradeOff } from '#engine'
 * @import { Store } from '../../state/store.js'
 */

const TRIED = 'map-point';

/**
 * Makes a point of the map into a scenario, in place of any point tried before.
 * @param {Store} store
 * @param {GrowthMap} map
 * @param {number} cursor
 */
function tryPoint(store, map, cursor) {
  const point = pointAt(map, cursor);
  /** @type {import('#engine').Effect[]} */
  const effects = /** @type {const} */ (['x', 'y']).map((axis) => ({
    target: map[axis].id,
    change: 'set',
    amount: Math.min(Math.max(Number(point[axis].toPrecision(3)), map[axis].min), map[axis].max),
  }));
  const accepted = store.edit((study) => {
    const others = (/** @type {{ id: string }} */ { id }) => id !== TRIED;
    study.actions = [...study.actions.filter(others), { id: TRIED, label: 'Move to the point on the map', effects }];
    const scenario = { id: TRIED, label: 'Your point', actions: [...(study.scenarios[0].actions ?? []), TRIED] };
    study.scenarios = [...study.scenarios.filter(others), scenario];
  });
  if (accepted) store.notify('“Your point” is now a scenario in every view. Undo takes it away.');
}

/**
 * @param {Store} store
 * @param {TradeOff} tradeOff
 */
function sections(store, tradeOff) {
  const { years_bought, deadlines, safe_limits, red_list } = tradeOff;
  const generation =
    red_list.generation_length === null
      ? ''
      : `A generation is ${number(red_list.generation_length)} years: the mean age of mothers without threats.`;
  return html`<section id="years-bought">
      <h3>How many years does each action buy?</h3>
      <p class="help">Years added before the colony is lost, starting from today’s birds.</p>
      ${years_bought.length > 0 ? table(yearsTable(store.study, tradeOff), { cards: true }) : html`<p>No action is switched on.</p>`}
    </section>
    ${
      deadlines.length > 0
        ? html`<section id="deadlines">
            <h3>How long can the bycatch fix wait?</h3>
            <dl class="answers">${deadlines.map(({ label, text }) => html`<div><dt>${label}</dt><dd>${text}</dd></div>`)}</dl>
          </section>`
        : nothing
    }
    <section id="safe-limits">
      <h3>${safe_limits.summary}</h3>
      ${table(limitsTable(safe_limits))}
      ${fold(
        'Change the safety factors',
        () => html`<div class="field-row">
        ${field(store, 'safe_limits.recovery_factor', { label: 'Recovery factor', help: 'From 0.1 for an endangered species to 1 for a secure one.' })}
        ${field(store, 'safe_limits.calibration_factor', { label: 'Calibration factor', help: '1 leaves it out. Richard and Abraham (2013) found that seabirds need 0.17 to 0.61.' })}
        ${field(store, 'safe_limits.population_cv', { label: 'Error of the population estimate', kind: 'percent', help: 'Its coefficient of variation. The default of 20% is illustrative.' })}
      </div>`,
      )}
    </section>
    <section id="red-list">
      <h3>Which Red List thresholds would be met?</h3>
      <p class="help">${red_list.notice} ${generation}</p>
      ${table(redListTable(store.study, red_list), { cards: true })}
    </section>`;
}

class TradeOffView extends StoreElement {
  static properties = { axes: { state: true } };

  constructor() {
    super();
    /** @type {{ x?: string, y?: string }} */
    this.axes = {};
  }

  render() {
    const { store } = this;
    const options = [...store.study.threats, ...store.study.parameters];
    const [x, y] = [this.axes.x, this.axes.y].map((wanted) => options.find(({ id }) => id === wanted)?.id);
    const map = store.query('growthMap', { x, y });
    const shown = { x: x ?? map.last?.x.id ?? '', y: y ?? map.last?.y.id ?? '' };
    /** @type {(axis: 'x' | 'y', label: string) => unknown} */
    const chooser = (axis, label) =>
      select({
        label,
        value: shown[axis],
        options,
        // Choosing what the other axis shows swaps the two.
        change: (id) =>
          Object.assign(this, {
            axes: Object.values(shown).includes(id) ? { x: shown.y, y: shown.x } : { ...shown, [axis]: id },
          }),
      });
    return html`<section>
        <div class="field-row">${chooser('x', 'Across')}${chooser('y', 'Up')}<p class="help">Click a point on the map to try it.</p></div>
        ${result(map, (grid) => chart(mapFigure(store.study, grid), (cursor) => tryPoint(store, grid, cursor)))}
      </section>
      <section id="break-even">
        <h3>What would hold the colony steady?</h3>
        <p class="help">Each change on its own, at today’s numbers.</p>
        ${result(store.query('breakEven'), (found) => (found.findings.length > 0 ? table(breakEvenTable(found)) : html`<p>Say which parameters are adult survival and breeding success, in the Model view.</p>`))}
      </section>
      ${result(store.query('tradeOff'), (tradeOff) => sections(store, tradeOff))}`;
  }
}

define('skerry-trade-off', TradeOffView);

/** @param {Store} store */
export default (store) => html`<skerry-trade-off .store=${store}></skerry-trade-off>`;
