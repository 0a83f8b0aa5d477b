// Keeps a browser that miscomputes WebAssembly from showing any number.

/** @param {() => boolean} givesKnownAnswer The export of a module that has started. */
export function checkArithmetic(givesKnownAnswer) {
  let cause;
  try {
    if (givesKnownAnswer()) return;
  } catch (error) {
    cause = error;
  }
  throw new Error(
    'This browser got a test sum wrong, so its results cannot be trusted. Update it, or use another. On an iPhone or iPad, update the system to version 17 or later.',
    { cause },
  );
}
