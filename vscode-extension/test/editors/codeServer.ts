import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { after, before } from 'node:test';
import { chromium } from 'playwright-core';
import { Workbench } from './workbench';
import { newWorkspace } from './workspace';

export interface Scenario {
  /** More files for the workspace. */
  files?: Record<string, string>;
  /** More user settings. */
  settings?: Record<string, unknown>;
  /** Opens the workspace in restricted mode. */
  untrusted?: boolean;
}

const QUIET_SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoUpdate': false,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  'workbench.startupEditor': 'none',
  'window.autoDetectColorScheme': true,
  'remote.autoForwardPorts': false,
  'json.schemaDownload.enable': false,
  'git.enabled': false,
  'chat.commandCenter.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
  'files.autoSave': 'off',
  'editor.autoClosingBrackets': 'never',
  'editor.quickSuggestions': { other: false },
  'editor.hover.above': false,
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'editor.occurrencesHighlight': 'off',
  'window.title': '${rootName}',
};

/**
 * Starts VS Code, with the packaged extension and a profile and workspace of its own, before the
 * tests of the calling file, and ends it after them.
 */
export function useVsCode(scenario: Scenario = {}): Workbench {
  const editors = process.env.REFRAIN_EDITORS;
  if (editors === undefined) throw new Error('Run this through scripts/test-editors.');
  const { run, store } = newWorkspace(scenario.files);
  const settingsFile = path.join(run, 'data/User/settings.json');
  const workbench = new Workbench(store, path.join(editors, 'screenshots'));
  const cleanUps: (() => unknown)[] = [() => fs.rmSync(run, { recursive: true, maxRetries: 5 })];

  before(async () => {
    fs.mkdirSync(path.dirname(settingsFile), { recursive: true });
    fs.writeFileSync(settingsFile, JSON.stringify({ ...QUIET_SETTINGS, ...scenario.settings }));
    const url = await serve(editors, run, scenario.untrusted ?? false, cleanUps);
    const browser = await chromium.launch({
      executablePath: execFileSync('sh', ['-c', 'command -v chromium']).toString().trim(),
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ],
    });
    cleanUps.push(() => browser.close());
    const page = await browser.newPage({
      viewport: { width: 1440, height: 810 },
      locale: 'en-US',
      colorScheme: 'dark',
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await page.goto(`${url}/?folder=${encodeURIComponent(store)}`);
    await workbench.attach(page);
  });
  after(async () => {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  });
  return workbench;
}

function serve(
  editors: string,
  run: string,
  untrusted: boolean,
  cleanUps: (() => unknown)[],
): Promise<string> {
  const home = path.join(run, 'home');
  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: '{}',
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    XDG_CACHE_HOME: home,
    // The hard case for file names: a locale that is not installed.
    LC_ALL: 'xx_XX.UTF-8',
  };
  const program = [
    path.join(editors, 'node_modules/code-server/out/node/entry.js'),
    '--disable-telemetry',
    '--disable-update-check',
    `--user-data-dir=${path.join(run, 'data')}`,
    `--extensions-dir=${path.join(run, 'extensions')}`,
  ];
  const install = ['--install-extension', path.join(editors, 'refrain.vsix')];
  execFileSync(process.execPath, [...program, ...install], { env });

  const options = ['--bind-addr=127.0.0.1:0', '--auth=none', '--disable-proxy'];
  if (!untrusted) options.push('--disable-workspace-trust');
  const server = spawn(process.execPath, [...program, ...options], { env, detached: true });
  const stop = (): void => {
    process.off('exit', stop);
    if (server.pid !== undefined && server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
  };
  cleanUps.push(stop);
  // In a process group of its own it would outlive an interrupted test.
  process.on('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer): void => {
      output += chunk.toString();
      const url = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(output)?.[1];
      if (url !== undefined) resolve(url);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('exit', () => reject(new Error(`code-server ended:\n${output}`)));
  });
}
