// The worker's side of the bridge.

import { expose } from 'comlink';
import { problemOf } from './problem.js';

const REPORT_EVERY_MS = 100;

/** @param {Record<string, any>} bindings A wasm module's exports. */
export function serve(bindings) {
  const service = {
    /** @param {WebAssembly.Module} module */
    start(module) {
      bindings.initSync({ module });
    },

    /**
     * @param {string} name
     * @param {unknown[]} values
     */
    call(name, values) {
      let reported = performance.now();
      /** @param {number} progress */
      const report = (progress) => {
        if (performance.now() - reported < REPORT_EVERY_MS) return;
        reported = performance.now();
        postMessage({ progress });
      };
      try {
        return { value: bindings[name](...values, ...(name === 'simulate' ? [report] : [])) };
      } catch (error) {
        return { problem: problemOf(error) };
      }
    },
  };
  expose(service);
  return service;
}
