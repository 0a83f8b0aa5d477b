const script = document.currentScript;

/** Where the running script came from. Undefined for an inline script or a module. */
export const scriptAddress = (script instanceof HTMLScriptElement && script.src) || undefined;
