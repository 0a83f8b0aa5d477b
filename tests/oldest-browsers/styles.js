// The features that a style sheet relies on.

import { parse, walk } from 'css-tree';
import { lastName, partsOf } from './support.js';

const valueTypes = ['', '.color', '.image', '.gradient', '.easing-function', '.basic-shape'].flatMap((group) =>
  partsOf(`css.types${group}`),
);

// The data groups some units.
const unitGroups = [
  [/^dv/, 'viewport_percentage_units_dynamic'],
  [/^lv/, 'viewport_percentage_units_large'],
  [/^sv/, 'viewport_percentage_units_small'],
  [/^cq/, 'container_query_length_units'],
];

function featuresOf(node, { declaration, rule, function: within }) {
  switch (node.type) {
    case 'Declaration':
      return [`css.properties.${node.property}`];
    case 'Identifier':
      if (within && node.name === 'from') return [`css.types.color.${within.name}.relative_syntax`];
      return declaration ? [`css.properties.${declaration.property}.${node.name}`] : [];
    case 'Function':
      return valueTypes.filter((type) => lastName(type) === node.name);
    case 'Dimension':
      return [`css.types.length.${unitGroups.find(([units]) => units.test(node.unit))?.[1] ?? node.unit}`];
    case 'PseudoClassSelector':
    case 'PseudoElementSelector':
      return [`css.selectors.${node.name}`];
    case 'Nth':
      return node.selector ? ['css.selectors.nth-child.of_syntax'] : [];
    case 'Atrule':
      return [`css.at-rules.${node.name}`];
    case 'Feature':
      return [`css.at-rules.${node.kind}.${node.name}`];
    case 'FeatureFunction':
      return [`css.at-rules.${node.kind}.${node.feature}_queries_for_custom_properties`];
    // Inside a rule, what the parser cannot read as a declaration is a nested rule.
    case 'Raw':
      return rule && !declaration ? ['css.selectors.nesting'] : [];
    case 'NestingSelector':
      return ['css.selectors.nesting'];
    default:
      return [];
  }
}

/**
 * Each use of a feature, with its line. Whatever is under `@supports` is optional, and is left out.
 * @param {'stylesheet' | 'declarationList'} context
 */
export function usesInStyles(text, context = 'stylesheet') {
  const uses = [];
  walk(parse(text, { context, positions: true, parseCustomProperty: true }), function (node) {
    if (node.type === 'Atrule' && node.name === 'supports') return walk.skip;
    for (const feature of featuresOf(node, this)) uses.push({ feature, line: node.loc.start.line });
  });
  return uses;
}
