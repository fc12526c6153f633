// The findings that pass the filters. Rows are made as they scroll into view.
/* global index, findings, byId, element, number, tagsOf */
/* exported FindingList */

const PAGE = 100;
const STEPS = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, Home: -Infinity };
const ORDERS = {
  importance: (a, b) => a.rank - b.rank,
  removable: (a, b) => b.removable - a.removable,
  lines: (a, b) => b.lines - a.lines,
  copies: (a, b) => b.files.length - a.files.length,
  path: (a, b) => a.files[0] - b.files[0] || a.places[1] - b.places[1],
};

class FindingList {
  #view = byId('list');
  #scope = '';
  #passing = [];
  #chosen = -1;
  #onChoice;

  /** Calls `onChoice` with each finding that is chosen, or with nothing if none passes. */
  constructor(onChoice) {
    this.#onChoice = onChoice;
    const kinds = [...new Set(findings.map((finding) => finding.kind))].sort();
    byId('kind').append(
      element('option', { value: '' }, 'all'),
      ...kinds.map((kind) => element('option', { value: kind }, kind.replace('-', ' '))),
    );
    byId('only-new-label').hidden = !index.gated;
    byId('only-new').checked = findings.some((finding) => finding.isNew);
    for (const id of ['filter', 'kind', 'order', 'only-new']) byId(id).oninput = () => this.#fill();
    const view = this.#view;
    view.onscroll = () => {
      if (view.scrollTop + 3 * view.clientHeight > view.scrollHeight) this.#grow();
    };
    view.onkeydown = (event) => {
      const step = event.key === 'End' ? view.children.length - 1 - this.#chosen : STEPS[event.key];
      if (step === undefined || this.#passing.length === 0) return;
      event.preventDefault();
      this.#choose(Math.max(0, Math.min(this.#passing.length - 1, this.#chosen + step)));
      view.children[this.#chosen].scrollIntoView({ block: 'nearest' });
    };
    this.#fill();
  }

  /** Keeps the findings that have a copy in a file, or in a folder, whose path ends in "/". */
  narrowTo(path) {
    this.#scope = path;
    this.#fill();
  }

  #fill() {
    const scope = this.#scope;
    const words = byId('filter').value.toLowerCase().split(' ');
    const wanted = index.files.map(
      ([path]) =>
        (path === scope || (/(^|\/)$/.test(scope) && path.startsWith(scope))) &&
        words.every((word) => path.toLowerCase().includes(word)),
    );
    const [kind, onlyNew] = [byId('kind').value, byId('only-new').checked];
    this.#passing = findings
      .filter((finding) => (!kind || finding.kind === kind) && (!onlyNew || finding.isNew))
      .filter((finding) => finding.files.some((file) => wanted[file]))
      .sort(ORDERS[byId('order').value]);
    byId('count').textContent = `${number(this.#passing.length)} of ${number(findings.length)}`;
    this.#view.replaceChildren();
    this.#view.scrollTop = 0;
    this.#choose(0);
  }

  #grow() {
    const from = this.#view.children.length;
    const rows = this.#passing.slice(from, from + PAGE);
    this.#view.append(...rows.map((finding, at) => this.#row(finding, from + at)));
  }

  #row(finding, at) {
    const paths = [...new Set(finding.files)].slice(0, 5).map((file) => index.files[file][0]);
    const names = paths.map((path) => path.slice(path.lastIndexOf('/') + 1));
    const row = element(
      'li',
      { id: `finding-${at}`, role: 'option', 'aria-selected': false, title: paths.join('\n') },
      element('p', {}, finding.title),
      element('p', {}, tagsOf(finding), element('span', { class: 'faint' }, names.join(', '))),
    );
    row.onclick = () => this.#choose(at);
    return row;
  }

  #choose(at) {
    const rows = this.#view.children;
    if (at >= rows.length) this.#grow();
    rows[this.#chosen]?.setAttribute('aria-selected', false);
    rows[at]?.setAttribute('aria-selected', true);
    this.#view.setAttribute('aria-activedescendant', rows[at]?.id ?? '');
    this.#chosen = at;
    this.#onChoice(this.#passing[at]);
  }
}
