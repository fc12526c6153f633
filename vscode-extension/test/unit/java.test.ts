import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import { findJava, NoJava, releaseIn } from '../../src/server/java';
import { type Launch, serverProcess } from '../../src/server/launch';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'refrain-java-'));
after(() => fs.rmSync(folder, { recursive: true }));

function fakeJava(name: string, script: string): { home: string; bin: string; program: string } {
  const home = path.join(folder, name);
  const bin = path.join(home, 'bin');
  const program = path.join(bin, 'java');
  fs.mkdirSync(bin, { recursive: true });
  fs.writeFileSync(program, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return { home, bin, program };
}

const java8 = fakeJava('8', `echo 'java version "1.8.0_292"' >&2`);
const java17 = fakeJava('jdk 17', `echo 'openjdk version "17.0.15" 2025-04-15' >&2`);
const java25 = fakeJava('25', `echo 'openjdk version "25" 2025-09-16' >&2`);
const broken = fakeJava('broken', 'exit 1');

function refuses(found: Promise<string>, message: RegExp): Promise<void> {
  return assert.rejects(found, (error) => error instanceof NoJava && message.test(error.message));
}

test('reads the release from old and new version strings', () => {
  assert.equal(releaseIn('java version "1.8.0_292"'), 8);
  assert.equal(releaseIn('Picked up JAVA_TOOL_OPTIONS: -Xss2m\nopenjdk version "21-ea"'), 21);
  assert.equal(releaseIn('Python 3.11'), undefined);
});

test('the setting comes first, then JAVA_HOME, then the path', async () => {
  const environment = { JAVA_HOME: java17.home, PATH: java25.bin };
  assert.equal(await findJava(java25.home, environment), java25.program);
  assert.equal(await findJava(java25.program, environment), java25.program);
  assert.equal(await findJava('', environment), java17.program);
  assert.equal(await findJava('', { PATH: java25.bin }), java25.program);
});

test('an old or broken Java gives way to a later one on the path', async () => {
  const PATH = [broken.bin, java17.bin].join(path.delimiter);
  assert.equal(await findJava('', { JAVA_HOME: java8.home, PATH }), java17.program);
});

test('with no fit Java, the message says what was found and what to install', async () => {
  await refuses(findJava('', {}), /Java 17 or later, but none was found\. Install/);
  await refuses(findJava('', { PATH: java8.bin }), /java is Java 8\. Install/);
});

test('a wrong setting is reported, not passed over', async () => {
  const environment = { PATH: java17.bin };
  await refuses(findJava(java8.home, environment), /refrain\.java\.path.*is Java 8/);
  await refuses(findJava(broken.home, environment), /does not run/);
  await refuses(findJava(path.join(folder, 'gone'), environment), /does not exist/);
});

test('a relative path never chooses the program', async () => {
  const home = path.relative('.', java17.home);
  await refuses(findJava(home, {}), /not an absolute path/);
  await refuses(findJava('', { JAVA_HOME: home, PATH: path.join(home, 'bin') }), /none was found/);
});

const launch: Launch = {
  java: '/java',
  options: [],
  home: '/dist',
  trusted: true,
  environment: {},
};

function environmentOf(changes: Partial<Launch>): NodeJS.ProcessEnv {
  return serverProcess({ ...launch, ...changes }).options?.env as NodeJS.ProcessEnv;
}

test("the user's JVM options follow the server's own", () => {
  const { args } = serverProcess({ ...launch, options: ['-Xmx4g'] });
  assert.deepEqual(args?.slice(-5), ['@lsp.options', '-Xmx4g', '-jar', '/dist/refrain.jar', 'lsp']);
});

test('without trust, the server has no path on which to find git', () => {
  const environment = { Path: '/usr/bin', LC_ALL: 'C.UTF-8' };
  assert.deepEqual(environmentOf({ environment }), environment);
  assert.deepEqual(environmentOf({ environment, trusted: false }), {
    PATH: '/dist',
    LC_ALL: 'C.UTF-8',
  });
});
