// Finds the browsers that the tests drive, and installs them where apt can.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installDebianPackages } from './setup.js';
import { findProgram, stop } from './shell.js';

const browsers = {
  chromium: {
    programs: ['chromium', 'chromium-browser', 'google-chrome'],
    macOS: 'Google Chrome.app/Contents/MacOS/Google Chrome',
    windows: ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'],
    debian: ['chromium', 'fonts-liberation'],
  },
  firefox: {
    programs: ['firefox-esr', 'firefox'],
    macOS: 'Firefox.app/Contents/MacOS/firefox',
    windows: ['Mozilla Firefox/firefox.exe'],
    debian: ['firefox-esr'],
  },
};

/**
 * The path of an installed browser: as set, on PATH, or where its installer puts it.
 * @param {keyof typeof browsers} name
 * @param {NodeJS.ProcessEnv} environment
 */
export function findBrowser(name, environment = process.env) {
  const { programs, macOS, windows } = browsers[name];
  const folders = ['ProgramFiles', 'ProgramFiles(x86)', 'LOCALAPPDATA'].flatMap((key) => environment[key] ?? []);
  const usual = [...windows.flatMap((file) => folders.map((each) => join(each, file))), join('/Applications', macOS)];
  return environment[`SKERRY_${name.toUpperCase()}`] ?? findProgram(programs, environment) ?? usual.find(existsSync);
}

/**
 * The path of a browser, which is installed first if need be.
 * @param {keyof typeof browsers} name
 */
export function browserPath(name) {
  const elsewhere = `Install it, or set SKERRY_${name.toUpperCase()} to its path.`;
  if (!findBrowser(name)) installDebianPackages(`${name} for its tests`, browsers[name].debian, elsewhere);
  return findBrowser(name) ?? stop(`Cannot find ${name}. ${elsewhere}`);
}

export const withoutWebKit =
  'Skipped: the tests in WebKit, the engine of Safari. They need WebKitWebDriver and Xvfb, which only Linux has.';

/** WebKitGTK's driver and a display for it, which are installed first if need be. Undefined where they cannot be. */
export function webKitPrograms() {
  const find = () => ({ driver: findProgram(['WebKitWebDriver']), display: findProgram(['Xvfb']) });
  if (process.platform === 'linux' && findProgram(['apt-get']) && !Object.values(find()).every(Boolean)) {
    installDebianPackages('WebKit for its tests', ['webkit2gtk-driver', 'xvfb'], '');
  }
  const { driver, display } = find();
  return driver && display ? { driver, display } : undefined;
}
