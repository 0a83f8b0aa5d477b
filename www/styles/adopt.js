// Every style sheet under www/, as one that a page or a shadow root can adopt.

/** @type {Record<string, string>[]} The shared sheets come first, so that a view's own can build on them. */
const groups = [
  import.meta.glob('./*.css', { query: '?inline', import: 'default', eager: true }),
  import.meta.glob(['../**/*.css', '!../styles/*.css'], { query: '?inline', import: 'default', eager: true }),
];

/** @param {DocumentOrShadowRoot} root */
export function adoptStyles(root) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(groups.flatMap(Object.values).join('\n'));
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
