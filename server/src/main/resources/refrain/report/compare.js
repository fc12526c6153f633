// Two sides of a finding next to each other, with like lines level and renamed names coloured.
/* global byId, element, number, sidesOf, codeOf */
/* exported showComparison, tagsOf */

const WORDS = /([\p{L}\p{N}\p{M}_$]+)/u;
const HUES = [45, 200, 320, 130, 265, 15, 175, 80];
const MOST_CHOICES = 100;

function tagsOf(finding) {
  const tag = (word) => element('span', { class: `tag ${word}` }, word.replace('-', ' '));
  return finding.isNew ? [tag('new'), tag(finding.kind)] : [tag(finding.kind)];
}

/** The names that differ between two sides. Each side knows how it renames the first. */
function renamedPairs(left, right) {
  const names = new Set([...left.renames.keys(), ...right.renames.keys()]);
  return [...names]
    .map((name) => [left.renames.get(name) ?? name, right.renames.get(name) ?? name])
    .filter(([one, other]) => one !== other);
}

/** What is left of a line when names, literals, comments and spaces do not count. */
function outline(line) {
  const forms = { k: (text) => text, l: () => '#', c: () => '' };
  const plain = (text) => text.replace(new RegExp(WORDS, 'gu'), '_');
  const text = line.pieces.map((piece) => (forms[piece.style] ?? plain)(piece.text)).join('');
  return text.replace(/\s/g, '');
}

/** Rows of a left and a right line, either of which may be missing: a longest common sequence. */
function level(left, right) {
  const [a, b] = [left.map(outline), right.map(outline)];
  const gain = (i, j) => (a[i] === b[j] ? 1 + Math.min(a[i].length, 10) : 0);
  const best = Array.from({ length: a.length + 1 }, () => new Uint32Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      best[i][j] = Math.max(best[i + 1][j + 1] + gain(i, j), best[i + 1][j], best[i][j + 1]);
    }
  }
  const rows = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const both = i < a.length && j < b.length;
    if (both && best[i][j] === best[i + 1][j + 1] + gain(i, j)) rows.push([left[i++], right[j++]]);
    else if (i < a.length && best[i][j] === best[i + 1][j]) rows.push([left[i++], null]);
    else rows.push([null, right[j++]]);
  }
  return rows;
}

function colouredName(tag, pair, text) {
  const name = element(tag, { class: 'name', 'data-pair': pair }, text);
  name.style.setProperty('--hue', HUES[pair % HUES.length]);
  return name;
}

/** Returns a function from a line to its two cells. */
function cellMaker(side, lines, names) {
  const pairOf = new Map(names.map((name, pair) => [name, pair]));
  const indents = lines.filter((line) => line.text).map((line) => line.text.search(/\S/));
  const indent = Math.min(...indents);

  function word(text, line, column) {
    if (side.label === 'copy' && side.marks.some(([row, at]) => row === line && at === column)) {
      return element('span', { class: 'pointed' }, text);
    }
    return pairOf.has(text) ? colouredName('mark', pairOf.get(text), text) : text;
  }

  function piece({ style, column, text }, line) {
    const cut = Math.max(0, indent - column + 1);
    if (style !== 'p') return element('span', { class: style }, text.slice(cut));
    let next = column + cut;
    return text
      .slice(cut)
      .split(WORDS)
      .map((part) => word(part, line, (next += part.length) - part.length));
  }

  return (line) => {
    if (!line) return [element('td', { class: 'number gap' }), element('td', { class: 'gap' })];
    const isMarked = side.marks.some((mark) => mark[0] <= line.number && line.number <= mark[2]);
    const state = isMarked ? 'marked' : '';
    const pieces = line.pieces.flatMap((each) => piece(each, line.number));
    const cell = element('td', { class: state }, pieces);
    cell.style.setProperty('--hang', `${Math.min(24, line.text.search(/\S|$/) - indent + 2)}ch`);
    return [element('td', { class: `number ${state}` }, String(line.number)), cell];
  };
}

function picker(sides, shown, pane, onChange) {
  const options = sides.slice(0, MOST_CHOICES).map((side, at) => {
    const name = side.path.slice(side.path.lastIndexOf('/') + 1);
    const label = side.label ? ` (${side.label})` : '';
    return element('option', { value: at }, `${at + 1}. ${name}:${side.first}${label}`);
  });
  const select = element('select', { 'aria-label': pane ? 'Right copy' : 'Left copy' }, options);
  select.value = shown;
  select.onchange = () => onChange(Number(select.value));
  const { path, first, last } = sides[shown];
  return element('div', {}, select, element('p', { class: 'faint' }, `${path}:${first}-${last}`));
}

/** What the page had no room for. */
function omissions(sides, shown, code) {
  const notes = shown.flatMap(({ path, first, last }, pane) => {
    const missing = last - first + 1 - code[pane].length;
    return missing > 0 ? `${number(missing)} lines of ${path} are left out for space.` : [];
  });
  if (sides.length > MOST_CHOICES) {
    const rest = number(sides.length - MOST_CHOICES);
    notes.push(`${rest} more copies are not listed; the json report has them all.`);
  }
  return notes.map((note) => element('p', { class: 'faint' }, note));
}

function showComparison(finding, chosen = [0, 1]) {
  const view = byId('compare');
  if (!finding) {
    view.replaceChildren(element('p', { class: 'faint' }, 'Nothing to show.'));
    return;
  }
  const sides = sidesOf(finding);
  const shown = chosen.map((at) => sides[at]);
  const code = shown.map(codeOf);
  const pairs = renamedPairs(...shown);
  const [left, right] = shown.map((side, pane) => {
    const names = pairs.map((pair) => pair[pane]);
    return cellMaker(side, code[pane], names);
  });
  const rows = level(...code).map(([one, other]) => element('tr', {}, left(one), right(other)));
  const pickers = chosen.map((at, pane) =>
    picker(sides, at, pane, (choice) => {
      showComparison(finding, chosen.with(pane, choice));
      view.querySelectorAll('select')[pane].focus();
    }),
  );
  const names = pairs.map(([one, other], pair) => colouredName('li', pair, `${one} → ${other}`));
  view.replaceChildren(
    element('h2', {}, tagsOf(finding), finding.title),
    ...(names.length ? [element('ul', { id: 'names', 'aria-label': 'Renames' }, names)] : []),
    element('div', { class: 'pickers' }, pickers),
    element('table', { class: 'code' }, element('tbody', {}, rows)),
    ...omissions(sides, shown, code),
  );
  view.scrollTop = 0;
  view.onmouseover = ({ target }) => {
    for (const name of view.querySelectorAll('.name')) {
      name.classList.toggle('lit', name.dataset.pair === target.dataset.pair);
    }
  };
}
