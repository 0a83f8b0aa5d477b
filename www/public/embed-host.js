// On the host page: fits each Skerry iframe to its content, and fires its events on the iframe.

// Every pasted snippet brings this script, and one copy serves them all.
if (!Reflect.has(window, Symbol.for('skerry-host'))) {
  Reflect.set(window, Symbol.for('skerry-host'), true);
  const frames = () => [...document.querySelectorAll('iframe')].filter((frame) => frame.hasAttribute('data-skerry'));

  addEventListener('message', ({ source, data }) => {
    const frame = frames().find(({ contentWindow }) => contentWindow === source);
    if (!frame) return;
    if (data?.type === 'skerry-height' && data.detail > 0) {
      frame.style.setProperty('box-sizing', 'content-box', 'important');
      frame.style.setProperty('height', `${Number(data.detail)}px`, 'important');
    } else if (['skerry-result', 'skerry-error'].includes(data?.type)) {
      frame.dispatchEvent(new CustomEvent(data.type, { detail: data.detail, bubbles: true }));
    }
  });
  for (const frame of frames()) frame.contentWindow?.postMessage({ type: 'skerry-repeat' }, '*');
}
