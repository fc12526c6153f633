// The cards below the findings.
/* global index, byId, element, number, percent */
/* exported showFigures */

const MOST_ROWS = 1000;

/** A cell is text, or an element for a figure. */
function card(title, headings, rows, ...notes) {
  const breakable = (text) => text.split(/(?<=\/)/).flatMap((part) => [part, element('wbr', {})]);
  const words = (text) => element('td', /[/.]/.test(text) ? { class: 'path' } : {}, breakable(text));
  const cells = (row) => row.map((cell) => (cell instanceof Node ? cell : words(cell)));
  const heads = headings.map((heading, at) =>
    element('th', rows[0]?.[at] instanceof Node ? { class: 'figure' } : {}, heading),
  );
  if (rows.length > MOST_ROWS) notes.push(`${number(rows.length - MOST_ROWS)} more are not shown.`);
  return element(
    'section',
    { class: 'card', tabindex: 0, 'aria-label': title },
    element('h2', {}, title),
    element(
      'table',
      {},
      element('tr', {}, heads),
      rows.slice(0, MOST_ROWS).map((row) => element('tr', {}, cells(row))),
    ),
    notes.map((note) => element('p', { class: 'faint' }, note)),
  );
}

const figure = (value) => element('td', { class: 'figure' }, number(value));
const label = (key) => index.figures[key][0];
const explained = (key) => `${label(key)}: ${index.figures[key][1]}.`;

function share(part, whole) {
  const cell = element('td', { class: 'figure share' }, percent(part, whole));
  cell.style.setProperty('--share', percent(part, whole));
  return cell;
}

function groupCard(title, heading, groups) {
  const rows = groups.map((group) => [
    group.language ?? group.path,
    figure(group.files),
    figure(group.lines),
    figure(group.duplicatedLines),
    share(group.duplicatedLines, group.lines),
    figure(group.removableLines),
    share(group.newTokens, group.tokens),
  ]);
  const keys = ['DUPLICATED', 'REMOVABLE', 'NEW'];
  const [duplicated, ...others] = keys.map(label);
  const headings = [heading, 'Files', 'Lines', duplicated, 'Share', ...others];
  return card(title, headings, rows, ...keys.map(explained));
}

function repetitionCard({ summary, distinctSequences, longestRepeat }) {
  const row = (key, value) => [label(key), index.figures[key][1], value];
  const rows = [
    row('NEW', share(summary.newTokens, summary.tokens)),
    row('PHRASES', figure(summary.phrases)),
    row('DISTINCT_SEQUENCES', figure(distinctSequences)),
    row('LONGEST_REPEAT', figure(longestRepeat?.tokens ?? 0)),
  ];
  const places = longestRepeat?.places.map((place) => `${place.path}:${place.startLine}`);
  const notes = places ? [`${label('LONGEST_REPEAT')}: ${places.join(' and ')}`] : [];
  return card('Repetition', ['Figure', 'Meaning', 'Value'], rows, ...notes);
}

function showFigures() {
  const statistics = JSON.parse(index.statistics);
  byId('figures').append(
    groupCard('By language', 'Language', statistics.languages),
    repetitionCard(statistics),
    groupCard('By folder', 'Folder', statistics.folders),
  );
  const pairs = statistics.pairs.map((pair) => [pair.first, pair.second, figure(pair.sharedLines)]);
  if (pairs.length > 0) {
    const meaning = `Lines: ${index.figures.PAIRS[1]}.`;
    byId('figures').append(card(label('PAIRS'), ['File', 'Other file', 'Lines'], pairs, meaning));
  }
  if (index.skipped.length > 0) {
    byId('figures').append(card('Skipped', ['Path', 'Reason'], index.skipped));
  }
}
