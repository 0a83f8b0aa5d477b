// Reads a workbook back, with no help from the code that wrote it.

import { inflateRawSync } from 'node:zlib';

/** The text of each file in a zip archive whose entries are deflated. */
export function unzipped(bytes) {
  const files = {};
  for (let at = 0; bytes.readUInt32LE(at) === 0x04034b50; ) {
    const name = bytes.toString('utf8', at + 30, at + 30 + bytes.readUInt16LE(at + 26));
    const start = at + 30 + name.length + bytes.readUInt16LE(at + 28);
    at = start + bytes.readUInt32LE(at + 18);
    files[name] = inflateRawSync(bytes.subarray(start, at)).toString();
  }
  return files;
}

const entities = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const captured = (xml, pattern) => [...xml.matchAll(pattern)].map(([, part]) => part);

/** Each sheet by its name, as rows whose keys are the headings. */
export function sheetsOf(bytes) {
  const files = unzipped(bytes);
  const texts = captured(files['xl/sharedStrings.xml'], /<t [^>]*>([^<]*)<\/t>/g).map((text) =>
    text.replace(/&(\w+);/g, (_, name) => entities[name]),
  );
  const cells = (row) =>
    [...row.matchAll(/<c r="([A-Z]+)\d+"([^>]*)><v>([^<]*)/g)].map(([, column, kind, value]) => [
      column,
      kind.includes('t="s"') ? texts[value] : Number(value),
    ]);
  const sheets = captured(files['xl/workbook.xml'], /<sheet name="([^"]*)"/g).map((name, index) => {
    const [head, ...rows] = captured(files[`xl/worksheets/sheet${index + 1}.xml`], /<row (.*?)<\/row>/g).map(cells);
    const headings = Object.fromEntries(head);
    return [name, rows.map((row) => Object.fromEntries(row.map(([column, value]) => [headings[column], value])))];
  });
  return Object.fromEntries(sheets);
}
