// The report's prose: what was done for this study, what is left out, and the sources.

import { format, version } from '#engine';
import { count, counted } from '../figures/figure.js';
import { lossPhrase } from '../figures/outlook.js';

/** @import { Results } from './results.js' */

const inWords = new Intl.ListFormat('en-GB');

/** @param {unknown[]} parts Those that are not empty become a paragraph. */
const paragraph = (...parts) => parts.filter(Boolean).join(' ');

/** @param {Results} results */
function model({ study, outlook }) {
  const { years, start_year } = study.settings;
  const [baseline] = outlook.scenarios;
  const own = outlook.scenarios.filter(({ own_start }) => own_start).map(({ label }) => `“${label}”`);
  const sexes = study.counts === 'birds' ? 'birds of both sexes' : 'females';
  const others = outlook.scenarios.filter(({ same_as }) => !same_as).length - 1;
  return paragraph(
    `The colony was projected for ${format(years, 'whole')} ${years === 1 ? 'year' : 'years'}${start_year ? ` from ${start_year}` : ''} with Skerry ${version()},`,
    `using a matrix model that counts ${sexes} in ${counted(outlook.stages.length, 'stage')}, in yearly steps, with equal numbers of each sex.`,
    `It starts from ${count(baseline.expected.pairs[0])} breeding pairs, or ${count(baseline.expected.birds[0])} birds of all ages,`,
    study.start ? 'spread over the stable stage structure.' : 'given stage by stage.',
    own.length > 0 &&
      `The projection of ${inWords.format(own)} starts from numbers of its own; the verdict, years left and costs always start from today’s birds.`,
    study.removals.length > 0 && 'A number of birds is removed at the end of each year, up to the birds there are.',
    study.arrivals.length > 0 && 'Immigrants join at the end of each year.',
    study.ceiling != null && 'Above a ceiling, every stage is scaled down alike.',
    others > 0 && `The baseline, “${baseline.label}”, is compared with ${counted(others, 'other scenario')}.`,
    'A scenario’s trend is the dominant eigenvalue (lambda) of its matrix with all its actions in force.',
    ...new Set(outlook.scenarios.map(({ lambda_basis }) => lambda_basis && `(${lambda_basis})`)),
    `The colony counts as lost when it first ${lossPhrase(study)}. Expected numbers use the mean of every value, and assume that actions work.`,
  );
}

/** @param {Results} results */
function simulation({ study }) {
  const { runs, seed, uncertainty, variation, demographic_chance } = study.settings;
  if (runs === 0) return 'Nothing was simulated, so the results have no ranges or risks.';
  /** @param {'uncertainty' | 'variation'} kind */
  const having = (kind) => study.parameters.filter((parameter) => parameter[kind]).length;
  const risky = study.actions.some((action) => (action.success_chance ?? 1) < 1 || action.reversal_chance);
  /** @type {[unknown, string, string][]} Whether it was drawn, what it is, and how. */
  const sources = [
    [
      uncertainty && having('uncertainty'),
      'uncertainty in the means',
      ` (${counted(having('uncertainty'), 'parameter')}, drawn once for each run)`,
    ],
    [
      variation && having('variation'),
      'variation between years',
      ` (${counted(having('variation'), 'parameter')}, drawn afresh every year)`,
    ],
    [variation && study.catastrophes.length, 'catastrophes', ''],
    [demographic_chance, 'demographic chance', ' (whole birds live, die and breed at random)'],
  ];
  const drawn = sources.filter(([on]) => on).map(([, name, how]) => name + how);
  const left = sources.filter(([on]) => !on).map(([, name]) => name);
  return paragraph(
    `Each scenario was simulated in ${format(runs, 'whole')} ${runs === 1 ? 'run' : 'runs'} with seed ${seed}.`,
    drawn.length > 0 && `The runs include ${inWords.format(drawn)}.`,
    left.length > 0 && `They leave out ${inWords.format(left)}.`,
    risky && 'Whether an action works, and whether it is later undone, is drawn for each run.',
    'Runs are paired: each sees the same random numbers under every scenario. Ranges lie between the 2.5% and 97.5% points of the runs.',
  );
}

/** @param {Results} results */
function analyses({ study, tradeOff, costs, matters }) {
  const rate = format(study.economics.discount_rate, 'percent');
  return paragraph(
    'Break-even values were solved for lambda = 1.',
    tradeOff && 'Years bought are the years that an action adds before the expected projection is lost.',
    tradeOff?.runs &&
      `Their ranges and the risks of extinction come from ${format(tradeOff.runs, 'whole')} paired runs of ${format(tradeOff.run_years, 'whole')} years.`,
    tradeOff?.safe_limits.pbr != null &&
      'The safe limit is the potential biological removal, with the fastest growth estimated from adult survival and age at first breeding.',
    costs?.options.some(({ present_value }) => present_value !== null) &&
      `Costs are present values at a discount rate of ${rate} a year, and gains allow for the chance that an action fails or is undone.`,
    matters?.lambda_interval && 'The interval of lambda is by the delta method.',
  );
}

/** @param {Results} results */
export const methods = (results) => [model(results), simulation(results), analyses(results)];

/** @param {Results} results */
export function caveats({ study }) {
  const standIns = [
    ...study.parameters.filter(({ illustrative }) => illustrative).map(({ label }) => `“${label}”`),
    ...study.parameters.filter((each) => each.illustrative_spread).map(({ label }) => `the spread of “${label}”`),
    ...study.actions.filter((each) => each.illustrative_costs).map(({ label }) => `the cost of “${label}”`),
  ];
  return [
    standIns.length > 0 &&
      `These are illustrative stand-ins that no source gives: ${inWords.format(standIns)}. Replace them before relying on a result that depends on them.`,
    'A projection says what follows if the values hold. It is not a forecast: fishing effort, food and climate all change.',
    'Only one species is modelled. The same fishery may kill other seabirds, turtles or sharks that gain nothing from work on this island, and other island life may gain without being counted.',
    study.arrivals.length > 0
      ? 'Movement between colonies is left out, apart from the stated arrivals. Birds that settle elsewhere count as dead.'
      : 'Movement between colonies is left out. Newcomers can hide a decline, and birds that settle elsewhere count as dead.',
    'Bycatch is taken to fall on both sexes alike. Where it kills more of one, more pairs are broken than the model shows.',
  ].filter(Boolean);
}

export const debate = [
  'The case for compensation is its price. Closing a fishing ground is dear, and clearing an island can add more birds for the same money while helping its other wildlife. A levy on each bird caught can pay for the work and gives vessels a reason to catch fewer. Pascoe, Wilcox and Donlan found rat eradication at least ten times as cost-effective as closure in one tuna fishery, and offer it as a stopgap until bycatch itself can be cut.',
  'The case against is that chicks are a poor exchange for adults. A long-lived bird’s numbers depend mostly on adult survival, and many victims of bycatch have no predator to remove. Igual and colleagues (2009) found that removing rats only delayed the loss of a shearwater colony. Wanless and colleagues (2009) found that the Tristan albatross needs both the mice gone and the bycatch cut. Skerry takes no side: its verdict follows from the values in this report.',
];

const debaters = [
  {
    citation:
      'Igual JM, Tavecchia G, Jenouvrier S, Forero MG, Oro D (2009). Buying years to extinction: is compensatory mitigation for marine bycatch a sufficient conservation measure for long-lived seabirds? PLoS ONE 4(3): e4826.',
    doi: '10.1371/journal.pone.0004826',
  },
  {
    citation:
      'Pascoe S, Wilcox C, Donlan CJ. Compensatory mitigation: an interim solution to seabird bycatch in fisheries? Conference paper.',
  },
  {
    citation:
      'Wanless RM, Ryan PG, Altwegg R, Angel A, Cooper J, Cuthbert R, Hilton GM (2009). From both sides: dire demographic consequences of carnivorous mice and longlining for the Critically Endangered Tristan albatrosses on Gough Island. Biological Conservation.',
  },
];

/**
 * The study's sources and those of the debate, each once.
 * @param {Results} results
 */
export function references({ study }) {
  /** @param {{ citation: string }} reference */
  const opening = ({ citation }) => citation.slice(0, 60);
  const own = study.references.map(opening);
  return [...study.references, ...debaters.filter((reference) => !own.includes(opening(reference)))]
    .map(({ citation, doi }) => (doi ? `${citation} doi:${doi}` : citation))
    .sort(new Intl.Collator('en-GB').compare);
}
