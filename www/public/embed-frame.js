// Inside the iframe: shows the calculator that the fragment describes, and reports to the host page.

{
  const calculator = document.createElement('skerry-calculator');
  /** @type {Map<string, unknown>} */
  const latest = new Map();

  /** @type {(type: string, detail: unknown) => void} */
  const tell = (type, detail) => {
    latest.set(type, detail);
    // The host chose the study, so there is nothing to keep from it.
    parent.postMessage({ type, detail }, '*');
  };

  const configure = () => {
    const fields = new URLSearchParams(location.hash.slice(1));
    if (fields.has('id')) fields.set('study', fields.get('id') ?? '');
    for (const name of ['study', 'levers', 'accent', 'layout', 'lang']) {
      const value = fields.get(name);
      if (value === null) calculator.removeAttribute(name);
      else calculator.setAttribute(name, value);
    }
  };

  for (const type of ['skerry-result', 'skerry-error']) {
    calculator.addEventListener(type, (event) => tell(type, /** @type {CustomEvent} */ (event).detail));
  }
  new ResizeObserver(() => tell('skerry-height', Math.ceil(calculator.getBoundingClientRect().height))).observe(
    calculator,
  );
  addEventListener('hashchange', configure);
  // The host's script may have started too late to hear the first time.
  addEventListener('message', ({ source, data }) => {
    if (source === parent && data?.type === 'skerry-repeat') for (const [type, detail] of latest) tell(type, detail);
  });
  configure();
  // The frame cannot see its host's language, so without `lang=` it follows the browser.
  document.documentElement.lang = navigator.language;
  document.body.style.margin = '0';
  document.body.append(calculator);
}
