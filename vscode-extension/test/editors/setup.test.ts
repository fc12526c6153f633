import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { useVsCode } from './codeServer';
import { eventually, lacks, shows } from './workbench';

const code = useVsCode({
  untrusted: true,
  files: {
    'tools/java': '#!/bin/sh\ntouch "$0.ran"\necho \'openjdk version "11.0.2"\' >&2\n',
    '.vscode/settings.json': '{}',
  },
});
const oldJava = path.join(code.folder, 'tools/java');
code.configure({ 'refrain.java.path': oldJava });

/** The ids of the servers of this scenario's own installation of the extension. */
function servers(): number[] {
  return execFileSync('ps', ['-eww', '-o', 'pid=,args='], { encoding: 'utf8' })
    .split('\n')
    .filter((line) => line.includes(path.dirname(code.folder)) && line.includes('refrain.jar'))
    .map((line) => parseInt(line));
}

async function isReplaced(old: number): Promise<void> {
  await eventually(() => {
    const [server, ...others] = servers();
    assert.ok(server !== undefined && server !== old && others.length === 0);
  });
  await shows(code.status, /\d+ duplicates?/);
}

code.step('a workspace that is not trusted gets findings, but cannot choose the Java', async () => {
  await shows(code.page.locator('.statusbar'), /Restricted Mode/);
  await shows(code.status, /\d+ duplicates?/);
  assert.ok(!fs.existsSync(`${oldJava}.ran`));
});

code.step('once trusted it can, and a Java that is too old is explained', async () => {
  await code.run('Workspaces: Manage Workspace Trust');
  await code.page.getByRole('button', { name: 'Trust', exact: true }).click();
  await shows(code.notifications, /must name Java 17 or later, but .*tools\/java is Java 11/);
  await code.screenshot('old-java');
  await eventually(() => assert.deepEqual(servers(), []));
  code.configure({});
  await shows(code.status, /\d+ duplicates?/);
  await code.run('View: Close All Editors');
});

code.step('.refrain.json holds unless the user has set the same key', async () => {
  code.write('.refrain.json', '{"minTokens": 5000}');
  await shows(code.status, /No duplicates/);
  code.configure({ 'refrain.minTokens': 50 });
  await shows(code.status, /\d+ duplicates?/);
  code.configure({});
  await shows(code.status, /No duplicates/);
  code.write('.refrain.json', '{}');
  await shows(code.status, /\d+ duplicates?/);
});

code.step('the schema finds a mistyped key, and allows comments', async () => {
  await code.run('Problems: Focus on Problems View');
  await code.open('.refrain.json', 1, 2);
  await code.paste('/* fewer findings */ "minTokns": 80,');
  await shows(code.problems, /^\.refrain\.json.*\nProperty minTokns is not allowed.*$/);
  await code.run('File: Revert File');
});

code.step('a severity setting takes effect at once', async () => {
  await code.open('shop/Payments.java');
  await shows(code.problems, /refrain renamed/);
  code.configure({ 'refrain.severity.renamed': 'off' });
  await lacks(code.problems, /refrain renamed/);
  code.configure({ 'refrain.workspaceDiagnostics': true });
  await shows(code.problems, /refrain renamed/);
  await code.filterProblems('Refunds.java');
  await shows(code.problems, /^Refunds\.java ?shop ?1$/m);
});

code.step('a restart, and a crash, each leave one new server', async () => {
  const [first] = servers();
  assert.ok(first !== undefined);
  await code.run('Refrain: Restart Server');
  await isReplaced(first);
  const [second] = servers();
  assert.ok(second !== undefined);
  process.kill(second, 'SIGKILL');
  await isReplaced(second);
  await code.run('Refrain: Show Log');
  await shows(code.page.locator('.output-view .view-line'), /Starting .*java/);
});

code.step('no server outlives its window', async () => {
  await code.page.goto('about:blank');
  await eventually(() => assert.deepEqual(servers(), []));
});
