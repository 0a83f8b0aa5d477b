let asked = false;

/**
 * Asks, once a visit, that the kept site and the saved studies not be cleared. A browser is free to refuse.
 * Firefox passes the question on to the user, so call this only when there is something to lose.
 */
export function askToPersist() {
  if (asked) return;
  asked = true;
  navigator.storage?.persist?.().catch(() => {});
}
