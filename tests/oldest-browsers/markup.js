// The elements, attributes, events and styles that HTML or a Lit template relies on.

import { usesInStyles } from './styles.js';
import { isKnown } from './support.js';

function attributeFeatures(tag, mark, name, value) {
  if (mark === '@') return [`api.HTMLElement.${name}_event`, `api.Element.${name}_event`].filter(isKnown).slice(0, 1);
  if (name === 'style') return usesInStyles(value, 'declarationList').map(({ feature }) => feature);
  if (mark === '.') return [`api.HTMLElement.${name}`, `api.Element.${name}`];
  const element = `html.elements.${tag}`;
  return [`${element}.${name}`, `${element}.${name}_${value}`, `html.global_attributes.${name}`];
}

/** Each use of a feature, with the line on which its element starts. */
export function usesInMarkup(text) {
  return [...text.matchAll(/<([a-z][\w-]*)([^<>]*)>/g)].flatMap(({ 1: tag, 2: rest, index }) => {
    const attributes = [...rest.matchAll(/([@.?]?)([\w-]+)(?:=(?:"([^"]*)"|\S*))?/g)];
    const features = attributes.flatMap(([, mark, name, value = '']) => attributeFeatures(tag, mark, name, value));
    const line = text.slice(0, index).split('\n').length;
    return [`html.elements.${tag}`, ...features].map((feature) => ({ feature, line }));
  });
}
