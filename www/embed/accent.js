// An author's colour, kept readable.

/** @typedef {number[]} Rgb From 0 to 255. */

// WCAG's least contrast for text.
const CONTRAST = 4.5;

/** @param {Rgb} colour */
function luminance(colour) {
  const [red, green, blue] = colour.map((part) =>
    part <= 10 ? part / 255 / 12.92 : ((part / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/**
 * The colour, moved towards black or white no further than it takes to be read on `ground`.
 * @param {Rgb} colour
 * @param {Rgb} ground
 */
function readable(colour, ground) {
  const towards = luminance(ground) > 0.5 ? 0 : 255;
  for (let share = 0; ; share += 0.02) {
    const mixed = colour.map((part) => Math.round(part + (towards - part) * share));
    const levels = [luminance(mixed) + 0.05, luminance(ground) + 0.05];
    if (Math.max(...levels) / Math.min(...levels) >= CONTRAST) return `rgb(${mixed.join(' ')})`;
  }
}

/**
 * The style that gives the embed its accent in the light and dark themes.
 * @param {string | null} accent Any CSS colour. Anything else keeps Skerry's own.
 */
export function accentStyle(accent) {
  const context = accent && CSS.supports('color', accent) && document.createElement('canvas').getContext('2d');
  if (!context) return '';
  // A canvas spells any opaque colour as #rrggbb.
  context.fillStyle = accent;
  const parts = context.fillStyle.match(/^#(..)(..)(..)$/)?.slice(1);
  if (!parts) return '';
  const colour = parts.map((part) => Number.parseInt(part, 16));
  return `--light-accent: ${readable(colour, [242, 245, 246])}; --dark-accent: ${readable(colour, [29, 43, 52])}`;
}
