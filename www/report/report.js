// The report: one HTML file with no script and no request, which carries its own study.

import { builtInStudy, format, listStudies, version } from '#engine';
import { costTable, price } from '../figures/costs.js';
import { paperTables, runsTable, scenarioTable } from '../figures/outlook.js';
import { breakEvenTable, limitsTable, redListTable, yearsTable } from '../figures/trade-off.js';
import { intervalSentence } from '../figures/what-matters.js';
import { lifeCycleTables, managementTables, parameterTables } from './assumptions.js';
import { figure, list, table } from './blocks.js';
import { studyBlock } from './carried.js';
import { Markup, markup } from './markup.js';
import { caveats, debate, methods, references } from './methods.js';
import { figuresOf } from './results.js';
import { style } from './style.js';

/**
 * @import { Results } from './results.js'
 * @typedef {(id: string) => unknown} Draw The figure with this id, if there is one.
 */

/** @param {unknown[]} texts */
const paragraphs = (texts) => texts.map((text) => markup`<p>${text}</p>\n`);

/**
 * @param {string} heading
 * @param {unknown} content
 */
const section = (heading, content) => content && markup`<section>\n<h2>${heading}</h2>\n${content}</section>\n`;

/** @type {(results: Results, draw: Draw) => unknown} */
function outlookPart({ study, outlook, simulation }, draw) {
  const runs =
    simulation.length > 0 &&
    table(
      runsTable(study, outlook, simulation),
      'The ratios compare each run with the same run of the baseline. One has no limit where only the baseline has died out.',
    );
  return [draw('projection'), table(scenarioTable(study, outlook, simulation)), draw('risk'), runs];
}

/** @type {(results: Results, draw: Draw) => unknown} */
function tradeOffPart({ study, breakEven, tradeOff }, draw) {
  const steady = breakEven && table(breakEvenTable(breakEven), 'Each change on its own, at today’s numbers.');
  if (!tradeOff) return steady && [steady, draw('map')];
  const { deadlines, safe_limits, red_list } = tradeOff;
  return [
    table(yearsTable(study, tradeOff), 'Years added before the colony is lost, starting from today’s birds.'),
    steady,
    draw('map'),
    table({
      caption: 'How long the bycatch fix can wait',
      head: ['Case', 'Answer'],
      rows: deadlines.map(({ label, text }) => [label, text]),
      wordy: [1],
    }),
    table(limitsTable(safe_limits), safe_limits.summary),
    table(redListTable(study, red_list), red_list.notice),
  ];
}

/** @type {(results: Results, draw: Draw) => unknown} */
function costsPart({ study, costs }, draw) {
  if (!costs?.options.some(({ present_value }) => present_value !== null)) return '';
  const { search, currency } = costs;
  /** @type {[string, import('#engine').Appraisal | null][]} */
  const picks = [
    ['The best for the budget', search.best_for_budget],
    ['The cheapest that stops the decline', search.cheapest_to_stop_decline],
  ];
  const rows = picks.flatMap(([question, plan]) => {
    if (!plan) return [];
    const cost = { text: price(plan, currency), note: plan.illustrative_costs ? 'illustrative' : undefined };
    return [[question, { text: plan.label, note: plan.outcome }, cost]];
  });
  const standIns = costs.options.some((plan) => plan.illustrative_costs);
  return [
    standIns &&
      markup`<p class="warning">Costs marked as illustrative are stand-ins, and so is all that follows from them.</p>`,
    table(
      costTable(study, costs),
      'Birds are of all ages and both sexes. The levy is the charge on each bird still killed at sea that would pay for the plan.',
    ),
    table({ caption: 'Best plans', head: ['Question', 'Plan', 'Cost, in present value'], rows, wordy: [1] }),
    draw('frontier'),
    search.notes.map((note) => markup`<p class="help">${note}</p>`),
  ];
}

/** @type {(results: Results, draw: Draw) => unknown} */
function mattersPart({ study, matters }, draw) {
  if (!matters) return '';
  const trend = matters.lambda_interval ? intervalSentence(matters) : '';
  const scope = `These are for “${study.scenarios[0].label}”. ${trend}`;
  return [paragraphs([scope]), draw('elasticity'), draw('tornado'), draw('uncertainty')];
}

/** @param {Results} results */
function assumptionsPart({ study, outlook }) {
  const origin = listStudies().some(({ id }) => id === study.id) ? builtInStudy(study.id) : undefined;
  const tables = [
    ...parameterTables(study, outlook, origin?.parameters ?? []),
    ...managementTables(study, origin?.actions ?? []),
    ...lifeCycleTables(study, outlook),
  ];
  return [list(study.notes), tables.map((each) => table(each))];
}

/** @param {Results} results */
const paperPart = ({ published }) =>
  published.length > 0 &&
  markup`<p>Computed from the values in this report, which may have been changed from the paper’s.</p>
<div class="paper">${paperTables(published).map((each) => table({ ...each, caption: '' }))}</div>`;

/** @param {Results} results */
export function report(results) {
  const { study, outlook, certainty, omissions } = results;
  const { verdict, warnings } = outlook;
  const { runs, seed } = study.settings;
  const figures = figuresOf(results);
  /** @type {Draw} */
  const draw = (id) => figure(figures.find((each) => each.id === id));
  const simulated = runs > 0 ? `${format(runs, 'whole')} ${runs === 1 ? 'run' : 'runs'}` : 'not simulated';
  return String(markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${study.title}: Skerry report</title>
<style>${new Markup(style)}</style>
</head>
<body>
<main>
<p class="stamp">Skerry ${version()} · seed ${seed} · ${simulated}</p>
<h1>${study.title}</h1>
${study.introduction && paragraphs([study.introduction])}
<div class="verdict ${verdict.tone}"><p class="headline">${verdict.headline}</p>${list([...verdict.details, ...(certainty ? [certainty] : [])])}</div>
${[...warnings, ...omissions].map((warning) => markup`<p class="warning">${warning}</p>`)}
${[
  section('Outlook', outlookPart(results, draw)),
  section('What would be enough', tradeOffPart(results, draw)),
  section('Costs', costsPart(results, draw)),
  section('What matters most', mattersPart(results, draw)),
  section('Methods', paragraphs(methods(results))),
  section('Caveats', [list(caveats(results)), markup`<h3>The debate on compensation</h3>`, paragraphs(debate)]),
  section('Assumptions and their sources', assumptionsPart(results)),
  section('Compared with the paper', paperPart(results)),
  section('References', list(references(results))),
  section(
    'To repeat this',
    markup`<p>The HTML file of this report carries the whole study; a PDF or a printout does not. Open the file in Skerry, or run <code>skerry run FILE</code>. Skerry ${version()} with seed ${seed} gives the same numbers.</p>`,
  ),
]}
</main>
${new Markup(studyBlock(study))}
</body>
</html>
`);
}
