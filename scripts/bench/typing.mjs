// Open documents and seeded edits to them, for the editor benchmark and the soak run.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { uriOf } from './lsp-client.mjs';

const SOURCE = /\.(java|kt|scala|c|h|cc|cpp|cs|js|jsx|ts|tsx|go|rs|py|rb|php|swift|dart|lua)$/;
const TYPED = 'total = Math.max(total, limit + 1);';

/** Numbers from 0 up to 1, the same for the same seed (a linear congruential generator). */
export function random(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** The path and size of each source file under a folder, in a fixed order. */
export function sourceFiles(folder, found = []) {
  for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
    a.name < b.name ? -1 : 1,
  )) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && !entry.name.startsWith('.')) sourceFiles(path, found);
    else if (entry.isFile() && SOURCE.test(entry.name))
      found.push({ path, size: statSync(path).size });
  }
  return found;
}

export class Document {
  version = 1;

  /** Opens a file. Its line ends become LF, so that an offset's position is easy to tell. */
  constructor(
    client,
    path,
    text = readFileSync(path, 'utf8')
      .replace(/^\uFEFF/, '')
      .replace(/\r\n?/g, '\n'),
  ) {
    Object.assign(this, { client, path, text, uri: uriOf(path), id: { uri: uriOf(path) } });
    client.open(path, text);
  }

  edit({ start, end = start, text = '' }) {
    const range = { start: this.position(start), end: this.position(end) };
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.#send({ range, text });
  }

  replaceAll(text) {
    this.text = text;
    this.#send({ text });
  }

  close() {
    this.client.notify('textDocument/didClose', { textDocument: this.id });
  }

  position(offset) {
    let line = 0;
    let lineStart = 0;
    for (
      let end;
      (end = this.text.indexOf('\n', lineStart)) >= 0 && end < offset;
      lineStart = end + 1
    )
      line++;
    return { line, character: offset - lineStart };
  }

  /**
   * Edits that each change the tokens, and together leave the text as it was: after some line of
   * code, a statement is typed key by key, 30 lines from elsewhere in the file are pasted, and both go.
   */
  burst(next) {
    const start = this.#afterCode(next);
    const pasted = this.text.slice(this.#afterCode(next)).split('\n', 31).join('\n');
    const keys = `\n${TYPED}`.match(/\s*\S/g);
    let end = start;
    const edits = [...keys, pasted].map((text) => ({
      start: (end += text.length) - text.length,
      text,
    }));
    return [...edits, { start, end }];
  }

  /** The end of a random line that looks like code and not like a comment. */
  #afterCode(next) {
    const ends = [...this.text.matchAll(/^[ \t]+[\w(].*[;)]$/gm)].map(
      (line) => line.index + line[0].length,
    );
    return ends[Math.floor(next() * ends.length)] ?? this.text.length;
  }

  #send(change) {
    this.client.notify('textDocument/didChange', {
      textDocument: { uri: this.uri, version: ++this.version },
      contentChanges: [change],
    });
  }
}
