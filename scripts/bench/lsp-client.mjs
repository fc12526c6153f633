// A small language client over stdio, for the benchmarks and the soak run.
import { execFileSync, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

export const uriOf = (path) => pathToFileURL(path).href;

/** The value below which the given share of the samples lie. */
export function percentile(samples, share) {
  const sorted = [...samples].sort((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))];
}

export class Client {
  /** The latest publication for each URI. */
  published = new Map();

  /** What the server wanted the user to see. */
  messages = [];

  #pending = new Map();
  #listeners = new Set();
  #lastId = 0;
  #chunks = [];
  #buffered = 0;
  #needed = 0;

  /** Starts a server. `options` are those of `child_process.spawn`. */
  constructor(command, args, options = {}) {
    this.process = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'], ...options });
    this.process.stdout.on('data', (chunk) => this.#read(chunk));
    // Writing to a server that has died shows as a rejection of the requests that wait for it.
    this.process.stdin.on('error', () => {});
    this.exited = new Promise((resolve) => this.process.on('close', resolve));
    this.exited.then((code) => {
      for (const { reject } of this.#pending.values())
        reject(new Error(`the server exited with ${code}`));
      this.#pending.clear();
    });
  }

  async initialize(folder, { capabilities = {}, initializationOptions = {} } = {}) {
    const result = await this.request('initialize', {
      processId: process.pid,
      rootUri: uriOf(folder),
      workspaceFolders: [{ uri: uriOf(folder), name: 'workspace' }],
      capabilities,
      initializationOptions,
    });
    this.notify('initialized', {});
    return result;
  }

  /** The promise carries the request's `id`, for `$/cancelRequest`. */
  request(method, params = {}) {
    const id = ++this.#lastId;
    const answer = new Promise((resolve, reject) => this.#pending.set(id, { resolve, reject }));
    this.#send({ id, method, params });
    return Object.assign(answer, { id });
  }

  notify(method, params) {
    this.#send({ method, params });
  }

  open(path, text = readFileSync(path, 'utf8'), languageId = 'java') {
    this.notify('textDocument/didOpen', {
      textDocument: { uri: uriOf(path), languageId, version: 1, text },
    });
  }

  /** Resolves with the parameters of the next notification that passes the test. */
  next(method, accepts = () => true) {
    return new Promise((resolve, reject) => {
      const listener = (message) => {
        if (message.method !== method || !accepts(message.params)) return;
        this.#listeners.delete(listener);
        this.#pending.delete(listener);
        resolve(message.params);
      };
      this.#listeners.add(listener);
      this.#pending.set(listener, { reject });
    });
  }

  /** Waits until `refrain/status` has this flag: `ready` or `searchReady`. */
  async until(flag = 'ready') {
    for (;;) {
      const status = await this.request('refrain/status');
      if (status[flag]) return status;
      await sleep(10);
    }
  }

  /** The process that does the work: jscpd's launcher starts it as a child. */
  #worker() {
    const { pid } = this.process;
    const [child] = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ');
    return Number(child || pid);
  }

  /** Its memory in MB, from Linux's /proc: resident now, its peak, and the part not mapped from files. */
  memory() {
    const status = readFileSync(`/proc/${this.#worker()}/status`, 'utf8');
    const megabytes = (key) =>
      Math.round(Number(new RegExp(`${key}:\\s*(\\d+)`).exec(status)[1]) / 1024);
    return {
      resident: megabytes('VmRSS'),
      peak: megabytes('VmHWM'),
      anonymous: megabytes('RssAnon'),
    };
  }

  /** The MB of Java's heap that are alive. Only every fourth full collection leaves no garbage. */
  liveHeap() {
    const collect = () => execFileSync('jcmd', [String(this.process.pid), 'GC.class_histogram']);
    const totals = [1, 2, 3, 4].map(() => /^Total\s+\d+\s+(\d+)/m.exec(collect())[1]);
    return Math.round(Math.min(...totals) / 2 ** 20);
  }

  async stop() {
    await this.request('shutdown', null);
    this.notify('exit');
    this.process.stdin.end();
    return this.exited;
  }

  kill() {
    this.process.kill('SIGKILL');
    return this.exited;
  }

  #send(message) {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    this.process.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  #read(chunk) {
    this.#chunks.push(chunk);
    this.#buffered += chunk.length;
    if (this.#buffered < this.#needed) return;
    let input = Buffer.concat(this.#chunks);
    this.#needed = 0;
    for (let headerEnd; (headerEnd = input.indexOf('\r\n\r\n')) >= 0;) {
      const end =
        headerEnd +
        4 +
        Number(/Content-Length: *(\d+)/i.exec(input.toString('latin1', 0, headerEnd))[1]);
      if (input.length < end) {
        this.#needed = end;
        break;
      }
      this.#receive(JSON.parse(input.toString('utf8', headerEnd + 4, end)));
      input = input.subarray(end);
    }
    this.#chunks = [input];
    this.#buffered = input.length;
  }

  #receive(message) {
    if (message.method === undefined) {
      const waiting = this.#pending.get(message.id);
      this.#pending.delete(message.id);
      if (message.error)
        waiting?.reject(Object.assign(new Error(message.error.message), message.error));
      else waiting?.resolve(message.result);
      return;
    }
    if (message.id !== undefined) this.#send({ id: message.id, result: null });
    if (message.method === 'textDocument/publishDiagnostics')
      this.published.set(message.params.uri, message.params);
    if (message.method === 'window/showMessage') this.messages.push(message.params.message);
    for (const listener of [...this.#listeners]) listener(message);
  }
}
