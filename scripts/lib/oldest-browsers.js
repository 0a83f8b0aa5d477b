// The oldest browsers that Skerry runs in. Windows 7 and 8 can go no further than Chrome 109.

/** By their names in MDN's compatibility data. */
export const oldestBrowsers = { chrome: '105', edge: '105', firefox: '121', safari: '16.4', safari_ios: '16.4' };

/** The same for Vite, which rewrites newer syntax in scripts and style sheets. */
export const buildTarget = Object.entries(oldestBrowsers).map(
  ([name, version]) => name.replace('safari_', '') + version,
);
