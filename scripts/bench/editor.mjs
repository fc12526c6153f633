// The language server on a large tree, beside `jscpd --lsp`: time to ready, edit latency, memory.
// On its own: node scripts/bench/editor.mjs REFRAIN TREE [--edits N] [--file FILE] [--jscpd JSCPD]
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Client, percentile, uriOf } from './lsp-client.mjs';
import { head, JSCPD_FLAGS, row as printRow } from './processes.mjs';
import { Document, random, sourceFiles } from './typing.mjs';

const LINES = 2000;
const SAMPLES = 300;
const FILES = 5;
const SETTINGS = { minTokens: 50, minLines: 5, includeGenerated: true };

const seconds = (milliseconds) => `${(milliseconds / 1000).toFixed(1)} s`;
const spread = (times) =>
  [0.5, 0.95].map((share) => percentile(times, share).toFixed(1)).join(' / ') + ' ms';
const held = (client) => `${client.memory().resident} / ${client.liveHeap()} MB`;

/**
 * Files of just over 2,000 lines; the longest if the tree has too few. `files` are from different
 * folders, spread evenly over the tree. `crowded` is from the folder with the most such files, which
 * tend to be generated and all alike: the hard case.
 */
function filesToEdit(tree) {
  const all = sourceFiles(tree);
  const byFolder = new Map();
  for (const { path, size } of all) {
    if (size < 20 * LINES || size > 100 * LINES) continue;
    const lines = readFileSync(path, 'latin1').split('\n').length;
    if (lines < LINES || lines >= 1.1 * LINES) continue;
    byFolder.set(dirname(path), [...(byFolder.get(dirname(path)) ?? []), path]);
  }
  const folders = [...byFolder.values()];
  if (folders.length <= FILES) {
    const longest = all.sort((a, b) => b.size - a.size);
    return { files: longest.slice(0, FILES).map(({ path }) => path) };
  }
  const fullest = folders.reduce((a, b) => (b.length > a.length ? b : a));
  const others = folders.filter((folder) => folder !== fullest);
  const spaced = (_, i) => others[Math.floor(((i + 0.5) * others.length) / FILES)][0];
  return { files: Array.from({ length: FILES }, spaced), crowded: fullest[fullest.length >> 1] };
}

/** Types in each document in turn, and times each keystroke until the diagnostics of its version. */
async function type(client, documents, count, next) {
  const times = [];
  while (times.length < count) {
    const document = documents[Math.floor(next() * documents.length)];
    for (const edit of document.burst(next)) {
      const published = client.next(
        'textDocument/publishDiagnostics',
        ({ uri, version }) => uri === document.uri && version === document.version,
      );
      const start = performance.now();
      document.edit(edit);
      await published;
      times.push(performance.now() - start);
    }
  }
  return times;
}

/** Times literal searches for pieces of the documents. */
async function search(client, documents, next) {
  const times = [];
  while (times.length < SAMPLES) {
    const { text } = documents[times.length % documents.length];
    const at = Math.floor(next() * text.length);
    const pattern = text
      .slice(at, at + 4 + Math.floor(next() * 20))
      .split('\n')[0]
      .trim();
    if (pattern.length < 4) continue;
    const start = performance.now();
    await client.request('refrain/find', { pattern, limit: 100 });
    times.push(performance.now() - start);
  }
  return times;
}

async function measure({ refrain, tree, cache, files, crowded }, kinds, edits) {
  const start = performance.now();
  const client = new Client(refrain, ['lsp'], { env: { ...process.env, XDG_CACHE_HOME: cache } });
  try {
    await client.initialize(tree, { initializationOptions: { ...SETTINGS, kinds } });
    const status = await client.until('ready');
    const row = {
      ready: seconds(performance.now() - start),
      memory: `${client.memory().resident} MB`,
    };
    const next = random(1);
    const documents = files.map((path) => new Document(client, path));
    await client.until('ready');
    row.first = spread(await type(client, documents, SAMPLES, next));
    await client.until('searchReady');
    row.idle = spread(await type(client, documents, SAMPLES, next));
    row.before = held(client);
    if (edits > 0) {
      await type(client, documents, edits, next);
      row.last = spread(await type(client, documents, SAMPLES, next));
      row.after = held(client);
    }
    if (crowded) {
      const document = new Document(client, crowded);
      await client.until('ready');
      row.crowded = spread(await type(client, [document], SAMPLES, next));
    }
    row.peak = `${client.memory().peak} MB`;
    row.search = spread(await search(client, documents, next));
    return { ...row, size: `${status.files} files, ${(status.tokens / 1e6).toFixed(1)} M tokens` };
  } finally {
    await client.kill();
  }
}

/** jscpd tells neither when it is ready nor which version it means, so each publication is awaited. */
async function measureJscpd({ jscpd, tree, files }) {
  const start = performance.now();
  const client = new Client(jscpd, ['--lsp', ...JSCPD_FLAGS], { cwd: tree });
  const published = () =>
    client.next('textDocument/publishDiagnostics', ({ uri }) => uri === uriOf(files[0]));
  try {
    await client.initialize(tree);
    const opened = published();
    const document = new Document(client, files[0]);
    await opened;
    const row = {
      ready: seconds(performance.now() - start),
      memory: `${client.memory().resident} MB`,
    };
    const times = [];
    for (let edit = 0; edit < 3; edit++) {
      const changed = published();
      const before = performance.now();
      document.replaceAll(`int added${edit};\n${document.text}`);
      await changed;
      times.push(performance.now() - before);
    }
    return {
      ...row,
      idle: `${seconds(percentile(times, 0.5))} (median of 3)`,
      peak: `${client.memory().peak} MB`,
    };
  } finally {
    await client.kill();
  }
}

function print(columns, edits) {
  const rows = {
    size: 'workspace',
    ready: 'from the start to ready',
    memory: 'resident when ready',
    first: 'edit to diagnostics right after that, median / p95',
    idle: 'the same once the search index is complete',
    before: 'resident / live heap then',
    last: `edit to diagnostics after ${edits.toLocaleString('en')} more edits`,
    after: 'resident / live heap then',
    crowded: 'edit to diagnostics in a file among many alike',
    peak: 'peak resident',
    search: 'literal search for 100 matches, median / p95',
  };
  head('', ...Object.keys(columns));
  for (const [key, label] of Object.entries(rows)) {
    const cells = Object.values(columns).map((column) => column[key] ?? '');
    if (cells.some(Boolean)) printRow(label, ...cells);
  }
}

/** Refrain alone, with the default kinds and no long run of edits. */
export async function runBriefly({ refrain, tree, scratch }) {
  const setup = { refrain, tree, cache: join(scratch, 'cache'), ...filesToEdit(tree) };
  print({ Refrain: await measure(setup, ['exact', 'renamed'], 0) }, 0);
}

export async function run({ refrain, jscpd, jdk: tree, scratch, edits = 10000, file }) {
  const setup = {
    refrain,
    jscpd,
    tree,
    cache: join(scratch, 'cache'),
    ...(file ? { files: [file] } : filesToEdit(tree)),
  };
  const columns = {
    'Refrain, exact and renamed': await measure(setup, ['exact', 'renamed'], edits),
    'Refrain, all kinds (search index from the cache)': await measure(
      setup,
      ['exact', 'renamed', 'near', 'run'],
      0,
    ),
    ...(jscpd && { '`jscpd --lsp`': await measureJscpd(setup) }),
  };
  print(columns, edits);
  const name = (path) => path.slice(tree.length + 1);
  console.log(`\nEdited: ${setup.files.map(name).join(', ')}.`);
  if (setup.crowded) console.log(`Among many alike: ${name(setup.crowded)}.`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const options = {
    edits: { type: 'string', default: '10000' },
    file: { type: 'string' },
    jscpd: { type: 'string' },
  };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length !== 2) {
    console.error('usage: editor.mjs REFRAIN TREE [--edits N] [--file FILE] [--jscpd JSCPD]');
    process.exit(2);
  }
  const scratch = mkdtempSync(join(tmpdir(), 'refrain-editor-'));
  const [refrain, jdk] = positionals.map((path) => resolve(path));
  try {
    const file = values.file && resolve(values.file);
    await run({ refrain, jdk, scratch, file, jscpd: values.jscpd, edits: Number(values.edits) });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
