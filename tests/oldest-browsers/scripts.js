// The built-ins and browser interfaces that scripts rely on. TypeScript says what each name stands for.

import { isCallExpression, isIdentifier, isNewExpression, SyntaxKind } from 'typescript/ast';
import { API } from 'typescript/sync';
import { root } from '../../scripts/lib/shell.js';
import { usesInMarkup } from './markup.js';
import { isEstablished, isKnown, isTooNew, lastName, partsOf } from './support.js';

const groups = ['javascript.builtins', 'javascript.builtins.Intl', 'webassembly.api', 'api'];
const members = new Map();
for (const member of groups.flatMap(partsOf).flatMap(partsOf).filter(isKnown)) {
  const name = lastName(member).replace(/_static$/, '');
  members.set(name, [...(members.get(name) ?? []), member]);
}

/** The data's name for one of TypeScript's own types. */
const ownerName = (type) =>
  type
    .replace(/^Readonly|Constructor$/g, '')
    .replace(/^(Big)?(Ui|I)nt\d+(Clamped)?Array$|^Float\d+Array$/, 'TypedArray')
    .replace(/^IteratorObject$/, 'Iterator');

const descendants = (node, found = []) => {
  found.push(node);
  node.forEachChild((child) => void descendants(child, found));
  return found;
};

/** A template's text with a stand-in, of as many lines, for each expression. */
function templateText({ text, head, templateSpans }) {
  const standIn = (expression) => `x${expression.getFullText().replace(/[^\n]/g, '')}`;
  return (
    text ?? head.text + templateSpans.map(({ expression, literal }) => standIn(expression) + literal.text).join('')
  );
}

class Reader {
  constructor(program) {
    this.program = program;
    this.checker = program.getProject().checker;
  }

  isStandard = (symbol) => symbol.declarations.some(({ path }) => /\/lib\.[\w.]+\.d\.ts$/.test(path));

  /** The names of a type and of those that it extends, nearest first. */
  lineage(type) {
    if (type.isUnionType() || type.isIntersectionType()) return type.getTypes().flatMap((each) => this.lineage(each));
    const name = this.checker.getApparentType(type).getSymbol()?.name;
    const bases = type.isClassOrInterface() ? this.checker.getBaseTypes(type) : [];
    return [name ?? [], bases.flatMap((base) => this.lineage(base))].flat();
  }

  /** The feature behind `object.name`. */
  member(object, name, symbol, called) {
    const candidates = members.get(name) ?? [];
    if (!symbol) {
      // With no type to go by, a call counts if only a new feature has that name, or a new method of arrays.
      const ofArrays = candidates.find((each) => each.startsWith('javascript.builtins.Array.'));
      return called
        ? (ofArrays ?? (candidates.every(isTooNew) ? candidates.find(isEstablished) : undefined))
        : undefined;
    }
    if (!this.isStandard(symbol)) return undefined;
    const written = object.getText().split('.').at(-1);
    if (['globalThis', 'window', 'self'].includes(written)) return globalFeature(name);
    const declared = symbol.getParent()?.name ?? [];
    const owners = [written, declared, this.lineage(this.checker.getTypeAtLocation(object))].flat().map(ownerName);
    const ownerOf = (feature) => feature.split('.').at(-2);
    return owners.map((owner) => candidates.find((each) => ownerOf(each) === owner)).find(Boolean);
  }

  /** The feature that an identifier stands for, if any. */
  feature(node, symbol) {
    const { parent, text } = node;
    if (parent.kind === SyntaxKind.PropertyAccessExpression && parent.name === node) {
      return this.member(parent.expression, text, symbol, isCalled(parent));
    }
    if (parent.kind === SyntaxKind.BindingElement && (parent.propertyName ?? parent.name) === node) {
      const source = parent.parent.kind === SyntaxKind.ObjectBindingPattern && parent.parent.parent.initializer;
      const property = source && this.checker.getPropertyOfType(this.checker.getTypeAtLocation(source), text);
      return property ? this.member(source, text, property) : undefined;
    }
    const free = symbol ? this.isStandard(symbol) && !symbol.getParent() : parent.name !== node;
    return free ? globalFeature(text) : undefined;
  }

  uses(file) {
    const source = this.program.getSourceFile(file);
    const nodes = descendants(source);
    const lineOf = (node) => source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
    const names = nodes.filter((node) => isIdentifier(node) && (members.has(node.text) || globalFeature(node.text)));
    const named = this.checker.getSymbolAtLocation(names).flatMap((symbol, index) => {
      const node = names[index];
      const feature = this.feature(node, symbol);
      const all = feature ? [feature, ...callFeatures(feature, node.parent.name === node ? node.parent : node)] : [];
      return all.map((feature) => ({ feature, line: lineOf(node) }));
    });
    const marked = nodes
      .filter(({ kind }) => kind === SyntaxKind.TaggedTemplateExpression)
      .flatMap(({ template }) =>
        usesInMarkup(templateText(template)).map(({ feature, line }) => ({
          feature,
          line: lineOf(template) + line - 1,
        })),
      );
    return [...named, ...marked].map((use) => ({ ...use, file }));
  }
}

const globalFeature = (name) => [`javascript.builtins.${name}`, `api.${name}`, `api.Window.${name}`].find(isKnown);

const isCalled = (node) =>
  (isCallExpression(node.parent) || isNewExpression(node.parent)) && node.parent.expression === node;

/** What a call adds: a constructor, and the options that are written out in it. */
function callFeatures(feature, callee) {
  if (!isCalled(callee)) return [];
  const called = isNewExpression(callee.parent) ? `${feature}.${lastName(feature)}` : feature;
  const keys = [...(callee.parent.arguments ?? [])].flatMap(({ properties = [] }) =>
    [...properties].flatMap(({ name }) => name?.text ?? []),
  );
  const parts = partsOf(called).flatMap((part) => [part, ...partsOf(part)]);
  return [called, ...parts.filter((part) => keys.some((key) => part.endsWith(`_${key}_parameter`)))];
}

/** Each use of a feature, with its file and line. */
export function usesInScripts(files) {
  const api = new API({ cwd: root });
  try {
    const compilerOptions = { allowJs: true, checkJs: true, module: 'preserve', lib: ['esnext', 'dom'], types: [] };
    const { options } = api.parseJsonConfigFileContent({ compilerOptions, files }, { configDirectory: root });
    const reader = new Reader(api.createProgram(files, options));
    return files.flatMap((file) => reader.uses(file));
  } finally {
    api.close();
  }
}
