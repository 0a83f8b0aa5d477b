// Charts as pictures that stand on their own.

import { chartSvg, drawChart } from '#engine';
import { words } from '../engine/words.js';
import { sourceLine } from '../figures/figure.js';
import { markup, withoutControls } from './markup.js';
import { provenance } from './words.js';

/**
 * @import { Figure } from '../figures/figure.js'
 * @import { Study } from '#engine'
 */

const WIDTH = 760;
// With its margins, a PNG is 3,200 pixels wide: 27 cm at 300 dots to the inch.
const DENSITY = 4;

/**
 * @param {Figure} figure
 * @param {number} width
 */
export const heightOf = ({ shape = 0.52 }, width) => Math.round(width * shape);

/**
 * A picture travels without its page, so it names its study, source, version and seed.
 * @param {Figure} figure
 * @param {Study} study
 */
const headed = (figure, study) => ({
  width: WIDTH,
  height: heightOf(figure, WIDTH),
  title: figure.title,
  subtitle: words('picture-subtitle', {
    study: study.title,
    subtitle: figure.subtitle,
    source: sourceLine(study),
    ...provenance(study.settings ?? {}),
  }),
});

/**
 * @param {Figure} figure
 * @param {import('#engine').Surface} surface
 */
export const svgOf = ({ chart, title }, surface) =>
  withoutControls(chartSvg(chart, surface)).replace('>', () => String(markup` role="img"><title>${title}</title>`));

/**
 * @param {Figure} figure
 * @param {Study} study
 */
export const svgFile = (figure, study) => svgOf(figure, headed(figure, study));

/**
 * Needs a browser.
 * @param {Figure} figure
 * @param {Study} study
 * @returns {Promise<Blob>}
 */
export function pngFile(figure, study) {
  const canvas = document.createElement('canvas');
  drawChart(canvas, figure.chart, headed(figure, study), DENSITY);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error(words('picture-no-png'))))),
  );
}
