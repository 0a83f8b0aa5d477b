import { UsageError } from '../arguments.js';
import { openStudy, studyFlags } from '../study.js';
import { table } from '../text.js';
import { loadEngine } from '../wasm.js';

/**
 * @import { Run } from '../../build/wasm/engine.js'
 * @typedef {typeof import('../../build/wasm/engine.js').format} Format
 */

/**
 * @param {Run} run
 * @param {Format} format
 */
function scenarioTable({ scenarios, settings: { years, runs } }, format) {
  const rows = scenarios.map(({ id, lambda, expected, years_left, own_start, simulated }) => [
    own_start ? `${id} *` : id,
    lambda.toFixed(4),
    format(lambda, 'trend'),
    format(expected.pairs[expected.pairs.length - 1], 'count'),
    years_left === null ? 'over 1,000' : format(years_left, 'count'),
    ...(simulated
      ? [
          [simulated.pairs.low, simulated.pairs.high]
            .map((edge) => format(edge[edge.length - 1], 'count'))
            .join(' to '),
          format(simulated.risk[simulated.risk.length - 1], 'chance'),
        ]
      : []),
  ]);
  const heads = ['Scenario', 'Lambda', 'Trend a year', `Pairs in year ${years}`, 'Years left'];
  const note = scenarios.some(({ own_start }) => own_start)
    ? '\n* Pairs and risk start from this scenario’s own numbers. For today’s birds, add --set settings.own_starts=false.'
    : '';
  return table([[...heads, ...(runs ? ['Pairs, 95% of runs', 'Risk of loss'] : [])], ...rows]) + note;
}

/**
 * @param {Run} run
 * @param {Format} format
 */
function describe(run, format) {
  const { verdict, break_even, trade_off, costs, what_matters } = run;
  const options = costs?.options.filter((option) => option.present_value !== null) ?? [];
  const prices = options.map((option) => [
    option.label,
    format(option.present_value ?? 0, 'money', costs?.currency) + (option.illustrative_costs ? ' (illustrative)' : ''),
    option.cost_per_bird_text,
    option.outcome,
  ]);
  const findings = break_even.findings.map(({ label, text }) => [label, text]);
  const blocks = [
    run.title,
    [verdict.headline, ...verdict.details, run.certainty].join('\n').trim(),
    run.warnings.map((warning) => `Warning: ${warning}`).join('\n'),
    scenarioTable(run, format),
    [...new Set(run.scenarios.map(({ lambda_basis }) => lambda_basis && `Lambda: ${lambda_basis}`))].join('\n').trim(),
    findings.length > 0 && table([['What would hold the colony steady', ''], ...findings], { left: 2 }),
    [trade_off?.safe_limits.summary, what_matters && `${what_matters.uncertainty_finding}.`].join('\n').trim(),
    prices.length > 0 && table([['Plan', 'Present value', 'Per extra bird', 'Outcome'], ...prices], { left: 4 }),
  ];
  return blocks.filter(Boolean).join('\n\n');
}

/** @param {string | undefined} axes */
function mapRequest(axes) {
  if (axes === undefined) return undefined;
  if (axes === 'default') return {};
  const [x, y, ...rest] = axes.split(',');
  if (!y || rest.length > 0) throw new UsageError('--map needs two ids, as in --map rats,habitat, or "default".');
  return { x, y };
}

/** @type {import('../arguments.js').Command} */
export default {
  summary: 'Project, simulate and analyse a built-in study or a study file',
  operand: 'STUDY',
  flags: {
    ...studyFlags,
    brief: { help: 'Leave out the trade-off, costs, what matters and published figures' },
    map: { value: 'X,Y', help: 'Add to the JSON a map of lambda over two ids, or "default"' },
  },
  async run(name, flags) {
    const engine = await loadEngine();
    const run = engine.run(await openStudy(name, flags), { brief: Boolean(flags.brief), map: mapRequest(flags.map) });
    return { json: run, text: () => describe(run, engine.format) };
  },
};
