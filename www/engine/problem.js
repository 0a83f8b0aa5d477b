// Turns anything thrown into words for the user.

/**
 * @typedef {object} Problem
 * @property {string} reason The cause and the mend.
 * @property {string} field The place in the study, or empty.
 * @property {boolean} refusal Bad input, as opposed to a fault.
 */

/**
 * @param {any} error
 * @returns {Problem}
 */
export function problemOf(error) {
  const refusal = error?.name === 'Refusal';
  const message = String(error?.reason ?? error?.message ?? error);
  const fault = !error?.reason && (error instanceof WebAssembly.RuntimeError || message.startsWith('panicked'));
  const reason = fault ? `Skerry met a fault of its own (${message}). Your study is safe: reload the page.` : message;
  return { reason, field: error?.field ?? '', refusal };
}

/**
 * The whole message, with the field's name where there is one.
 * @param {unknown} error
 */
export function reason(error) {
  const problem = problemOf(error);
  return problem.field ? `${problem.reason} (In ${problem.field}.)` : problem.reason;
}
