// The report's data, and the one way that it enters the page: as text, never as markup.
/* exported index, findings, sidesOf, codeOf, byId, element, number, percent */

const byId = (id) => document.getElementById(id);

function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  for (const child of children.flat()) made.append(child);
  return made;
}

const number = (value) => value.toLocaleString('en-US');
const percent = (part, whole) => `${whole ? Math.round((1000 * part) / whole) / 10 : 0}%`;

const index = JSON.parse(byId('index').textContent);

const findings = index.findings.map(([kind, title, isNew, removable, places], rank) => ({
  kind,
  title,
  isNew,
  removable,
  rank,
  places,
  files: places.filter((_, at) => at % 3 === 0),
  lines: places[2] - places[1] + 1,
}));

const blocks = {};

/** One line of a block that comes after the scripts, so call this once the page has loaded. */
function entry(block, at) {
  blocks[block] ??= byId(block).textContent.split('\n');
  return JSON.parse(blocks[block][at] || '[]');
}

function sidesOf(finding) {
  return entry('details', finding.rank).map(([label, names, marks], at) => {
    const [file, first, last] = finding.places.slice(3 * at, 3 * at + 3);
    const renames = new Map();
    for (let i = 0; i < names.length; i += 2) renames.set(names[i], names[i + 1]);
    return { file, path: index.files[file][0], first, last, label, renames, marks };
  });
}

/** As many of a side's lines as the report holds, each as pieces of one style. */
function codeOf(side) {
  const [start, held] = entry('code', side.file).findLast(([at]) => at <= side.first) ?? [0, []];
  const lines = [];
  for (let at = side.first; at <= side.last && 2 * (at - start) < held.length; at++) {
    const [text, styles] = held.slice(2 * (at - start), 2 * (at - start) + 2);
    let column = 1;
    const pieces = [...styles.matchAll(/(\D)(\d+)/g)].map(([, style, length]) => {
      const from = column;
      column += Number(length);
      return { style, column: from, text: text.slice(from - 1, column - 1) };
    });
    lines.push({ number: at, text, pieces });
  }
  return lines;
}
