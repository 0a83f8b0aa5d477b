// How the benchmark sums up and writes its measurements.

/** @typedef {{ work: string, measured: string, target: string, met: boolean }} Row */

/** @param {number[]} values */
export const median = (values) => [...values].sort((one, other) => one - other)[Math.floor(values.length / 2)];

/** @param {number} time */
export const milliseconds = (time) => `${time.toLocaleString('en', { maximumFractionDigits: time < 20 ? 1 : 0 })} ms`;
