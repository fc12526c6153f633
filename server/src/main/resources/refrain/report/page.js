// Puts the page together.
/* global index, findings, byId, element, number, percent */
/* global startTreemap, FindingList, showComparison, showFigures */

function setTheme(isDark) {
  document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
  byId('theme').textContent = isDark ? 'Light theme' : 'Dark theme';
  byId('theme').onclick = () => setTheme(!isDark);
}

function showOverview() {
  const clones = findings.filter(({ kind }) => kind !== 'forgotten-rename' && kind !== 'diverged');
  const totals = [
    ['duplicated', percent(index.duplicatedLines, index.lines)],
    ['clones', number(clones.length)],
    ...(index.gated ? [['new', number(clones.filter((clone) => clone.isNew).length)]] : []),
    ['duplicated lines', number(index.duplicatedLines)],
    ['removable lines', number(index.removableLines)],
    ['lines', number(index.lines)],
    ['files', number(index.files.length)],
  ];
  for (const [name, value] of totals) {
    byId('totals').append(element('div', {}, element('dt', {}, name), element('dd', {}, value)));
  }
  for (const [gate, passed, reason] of index.gates) {
    const word = element('b', {}, passed ? 'Passed' : 'Failed');
    const tone = passed ? 'passed' : 'failed';
    byId('gates').append(element('li', { class: tone }, word, ` --${gate}: ${reason}.`));
  }
  for (const note of index.notes) byId('gates').append(element('li', {}, `Note: ${note}`));
  byId('footer').textContent = `Written by Refrain ${index.version}.`;
}

function start() {
  const darkness = matchMedia('(prefers-color-scheme: dark)');
  darkness.onchange = () => setTheme(darkness.matches);
  setTheme(darkness.matches);
  showOverview();
  showFigures();

  let chosen;
  const compare = () => document.readyState === 'loading' || showComparison(chosen);
  const list = new FindingList((finding) => {
    chosen = finding;
    compare();
  });
  startTreemap((path) => list.narrowTo(path));
  addEventListener('DOMContentLoaded', compare);
  addEventListener('keydown', (event) => {
    if (event.key === '/' && event.target !== byId('filter')) {
      event.preventDefault();
      byId('filter').focus();
    }
  });
}

start();
