// Wears the language server down on a copy of a tree, and fails if it hangs, leaks, or ends with
// other answers than a fresh start gives. Then kills one while it writes its cache.
// On its own: node scripts/bench/soak.mjs REFRAIN TREE [--minutes N] [--seed N]
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs, promisify } from 'node:util';
import { Client, percentile, uriOf } from './lsp-client.mjs';
import { Document, random, sourceFiles } from './typing.mjs';

const SETTINGS = { kinds: ['exact', 'renamed', 'near', 'run'] };
const HANG_SECONDS = 180;
const MAX_OPEN = 12;
const MAX_SWITCHED = 3000;
const COMPARED_FILES = 300;
const READINGS = 12;
const LEAK_FACTOR = 1.3;
const CANCELLED = -32800;
const INVALID_PARAMS = -32602;
const SCRAPS = ['{', '}', '"', '/*', '*/', '(', 'x', '\n', ';'];

async function inTime(what, promise) {
  const done = new AbortController();
  const hang = sleep(HANG_SECONDS * 1000, null, { signal: done.signal }).then(() =>
    assert.fail(`${what} hangs`),
  );
  try {
    return await Promise.race([promise, hang]);
  } finally {
    done.abort();
  }
}

const git = (folder, ...words) =>
  promisify(execFile)(
    'git',
    ['-c', 'user.name=soak', '-c', 'user.email=soak@example.org', '-c', 'gc.auto=0', ...words],
    { cwd: folder, maxBuffer: 1 << 28 },
  );

/** A repository whose branch `two` deletes, shifts or duplicates a fifth of the files of `one`. */
async function prepare(tree, folder) {
  cpSync(tree, folder, { recursive: true, filter: (path) => !path.endsWith('/.git') });
  const files = sourceFiles(folder).map(({ path }) => path);
  const commit = async (branch) => {
    await git(folder, 'checkout', '-q', '-b', branch);
    await git(folder, '-c', 'core.compression=1', 'add', '-A');
    await git(folder, 'commit', '-q', '--no-verify', '-m', branch);
  };
  await git(folder, 'init', '-q');
  await commit('one');
  const switched = files.filter((_, i) => i % 5 === 0).slice(0, MAX_SWITCHED);
  switched.forEach((path, i) => {
    if (i % 3 === 0) rmSync(path);
    else if (i % 3 === 1) writeFileSync(path, `\n${readFileSync(path, 'utf8')}`);
    else cpSync(path, `${path}.twin${extname(path)}`);
  });
  await commit('two');
  return { kept: files.filter((_, i) => i % 5 !== 0), switched };
}

async function start({ refrain, folder }, cache) {
  const client = new Client(refrain, ['lsp'], { env: { ...process.env, XDG_CACHE_HOME: cache } });
  await client.initialize(folder, { initializationOptions: SETTINGS });
  return client;
}

/** Somebody who types, searches, changes their mind and switches branches, at random. */
class User {
  counts = { edits: 0, searches: 0, cancelled: 0, saves: 0, 'branch switches': 0 };
  documents = [];
  patterns = ['return', '= 0'];

  constructor(client, { folder, kept, switched }, seed) {
    Object.assign(this, { client, folder, kept, switched, next: random(seed) });
  }

  async act() {
    const choice = this.next();
    if (this.documents.length === 0 || choice < 0.05) return this.open();
    const document = this.any(this.documents);
    if (choice < 0.55) return this.type(document);
    if (choice < 0.8) return this.search(document);
    if (choice < 0.96) return this.inspect(document);
    if (choice < 0.965) return this.maybeCancel('refrain/clones', { limit: 100 });
    if (choice < 0.995) return this.save(document);
    const branch = this.counts['branch switches']++ % 2 === 0 ? 'one' : 'two';
    return git(this.folder, 'checkout', '-q', '-f', branch);
  }

  any(choices) {
    return choices[Math.floor(this.next() * choices.length)];
  }

  open() {
    const path = this.any(this.kept);
    if (this.documents.some((document) => document.path === path)) return;
    if (this.documents.length === MAX_OPEN) this.documents.shift().close();
    this.documents.push(new Document(this.client, path));
  }

  /** Stops anywhere in a burst, so that pasted and half-typed code stays behind. */
  async type(document) {
    const edits = document.burst(this.next);
    if (this.next() < 0.3) edits.length = Math.floor(this.next() * (edits.length + 1));
    if (this.next() < 0.05) edits.push({ start: edits[0]?.start ?? 0, text: this.any(SCRAPS) });
    for (const edit of edits) {
      document.edit(edit);
      this.counts.edits++;
      if (this.next() < 0.3) await this.ask('textDocument/codeLens', { textDocument: document.id });
    }
  }

  save(document) {
    writeFileSync(document.path, document.text);
    this.client.notify('textDocument/didSave', { textDocument: document.id });
    this.counts.saves++;
  }

  search({ text, uri }) {
    const at = Math.floor(this.next() * text.length);
    const pattern = text.slice(at, at + 1 + Math.floor(this.next() * 30)).toWellFormed() || 'a';
    const lines = text.slice(at).split('\n', 12).slice(1).join('\n').toWellFormed();
    this.patterns = [...this.patterns.slice(-50), pattern];
    this.counts.searches++;
    return this.maybeCancel(
      ...this.any([
        ['refrain/find', { pattern, limit: 100 }],
        ['refrain/find', { pattern, limit: 100, ignoreCase: true, wholeWord: true }],
        ['refrain/find', { pattern, limit: 100, mode: 'fuzzy' }],
        ['refrain/find', { pattern: pattern.replace(/\W+/g, '\\W+'), limit: 100, mode: 'regex' }],
        ['refrain/find', { pattern: lines, limit: 100, mode: 'renamed' }],
        ['refrain/origin', { text: lines, uri }],
        ['refrain/unique', { uri, position: { line: 0, character: 0 } }],
      ]),
    );
  }

  inspect(document) {
    const position = document.position(Math.floor(this.next() * document.text.length));
    return this.maybeCancel(`textDocument/${this.any(['hover', 'references', 'codeAction'])}`, {
      textDocument: document.id,
      position,
      range: { start: position, end: position },
    });
  }

  ask(method, params) {
    return inTime(method, this.client.request(method, params));
  }

  /** A random pattern may be refused, but nothing may fail. */
  async maybeCancel(method, params) {
    const request = this.client.request(method, params);
    const answer = request.catch((error) => {
      if (error.code === CANCELLED) this.counts.cancelled++;
      else if (error.code !== INVALID_PARAMS) throw error;
    });
    const cancel = async () => {
      await sleep(this.next() * 5);
      this.client.notify('$/cancelRequest', { id: request.id });
    };
    await inTime(method, Promise.all([answer, this.next() < 0.4 && cancel()]));
  }
}

async function searches(client, patterns) {
  const answers = [];
  for (const pattern of patterns) {
    answers.push(await client.request('refrain/find', { pattern, limit: 20 }));
  }
  return answers;
}

/** All that must not depend on a server's past. */
async function answers(client, user) {
  await client.until('searchReady');
  const { files, tokens } = await client.until('ready');
  const paths = [...user.kept, ...user.switched];
  const step = Math.ceil(paths.length / COMPARED_FILES);
  const inFiles = [];
  for (const path of paths.filter((_, i) => i % step === 0)) {
    inFiles.push(await client.request('refrain/clones', { uri: uriOf(path) }));
  }
  return {
    size: { files, tokens },
    diagnostics: user.documents.map(({ uri }) => client.published.get(uri).diagnostics),
    inFiles,
    workspace: await client.request('refrain/clones'),
    searches: await searches(client, user.patterns),
  };
}

function assertSame(actual, expected) {
  for (const key of Object.keys(expected)) {
    if (JSON.stringify(actual[key]) === JSON.stringify(expected[key])) continue;
    assert.deepEqual(actual[key], expected[key], `${key}: not what a fresh start gives`);
  }
}

/** Returns the memory that is not mapped from files, in MB, at even intervals. */
async function wear(user, minutes) {
  const memory = [];
  const begin = performance.now();
  while (memory.length < READINGS) {
    await user.act();
    if (performance.now() - begin > ((memory.length + 1) * minutes * 60_000) / READINGS) {
      memory.push(user.client.memory().anonymous);
    }
  }
  return memory;
}

/** Returns whether a shard was left half written. */
async function killWhileWriting(client, cache) {
  const isWriting = () =>
    readdirSync(cache, { recursive: true }).some((name) => name.endsWith('.tmp'));
  let complete = false;
  client.until('searchReady').then(
    () => (complete = true),
    () => (complete = true),
  );
  while (!complete && !isWriting()) await sleep(1);
  await client.kill();
  return isWriting();
}

export async function run({ refrain, jdk: tree, scratch, minutes = 20, seed = 1 }) {
  const folder = join(scratch, 'tree');
  const setup = { refrain, folder, ...(await prepare(tree, folder)) };
  const clients = [];
  const launch = async (cache) => clients[clients.push(await start(setup, cache)) - 1];
  try {
    const worn = await launch(mkdtempSync(join(scratch, 'cache-')));
    await inTime(
      'the start',
      worn.until('searchReady').then(() => worn.until('ready')),
    );
    const user = new User(worn, setup, seed);
    const memory = await wear(user, minutes);
    // The server watches the disk itself, and nothing tells when the last event has reached it.
    await sleep(2000);
    const afterWear = await inTime('the worn server', answers(worn, user));
    assert.deepEqual(worn.messages, [], 'the server complained');
    assert.equal(await inTime('shutdown', worn.stop()), 0);

    const reopened = async (cache) => {
      const client = await launch(cache);
      for (const { path, text } of user.documents) client.open(path, text);
      const result = await inTime('a new server', answers(client, user));
      await client.stop();
      return result;
    };
    const fresh = await reopened(mkdtempSync(join(scratch, 'cache-')));
    assertSame(afterWear, fresh);

    const cache = mkdtempSync(join(scratch, 'cache-'));
    const halfWritten = await killWhileWriting(await launch(cache), cache);
    assertSame(await reopened(cache), fresh);

    const counts = Object.entries(user.counts).map(([what, count]) => `${count} ${what}`);
    console.log(`| ${minutes} minutes on ${fresh.size.files} files | |\n| --- | --- |`);
    console.log(`| work | ${counts.join(', ')} |`);
    console.log(`| memory at even intervals, less mapped files | ${memory.join(', ')} MB |`);
    console.log(
      `| ${fresh.workspace.total} clones, diagnostics and searches | as after a fresh start |`,
    );
    console.log(
      `| after a kill ${halfWritten ? 'in the middle of' : 'that missed'} a cache write | the same |`,
    );
    const third = READINGS / 3;
    const [early, late] = [memory.slice(third, 2 * third), memory.slice(2 * third)];
    assert.ok(percentile(late, 0.5) < LEAK_FACTOR * percentile(early, 0.5), 'memory keeps growing');
  } finally {
    await Promise.all(clients.map((client) => client.kill()));
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const options = {
    minutes: { type: 'string', default: '20' },
    seed: { type: 'string', default: '1' },
  };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length !== 2) {
    console.error('usage: soak.mjs REFRAIN TREE [--minutes N] [--seed N]');
    process.exit(2);
  }
  const scratch = mkdtempSync(join(tmpdir(), 'refrain-soak-'));
  const [refrain, jdk] = positionals.map((path) => resolve(path));
  try {
    await run({
      refrain,
      jdk,
      scratch,
      minutes: Number(values.minutes),
      seed: Number(values.seed),
    });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
