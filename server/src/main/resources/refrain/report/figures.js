// The cards below the findings.
/* global index, byId, element, number */
/* exported showFigures */

const MOST_ROWS = 1000;

/** A cell is text, or an element for a figure. */
function card(title, headings, rows, ...notes) {
  const cells = (row) => row.map((cell) => (cell instanceof Node ? cell : element('td', {}, cell)));
  const heads = headings.map((heading, at) =>
    element('th', rows[0][at] instanceof Node ? { class: 'figure' } : {}, heading),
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

function showFigures() {
  if (index.skipped.length > 0) {
    byId('figures').append(card('Skipped', ['Path', 'Reason'], index.skipped));
  }
}
