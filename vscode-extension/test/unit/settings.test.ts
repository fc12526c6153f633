import assert from 'node:assert/strict';
import { test } from 'node:test';
import manifest from '../../package.json';
import { chosenSettings, type Configuration } from '../../src/server/settings';

function configuration(user: Record<string, unknown>, workspace: typeof user = {}): Configuration {
  return {
    inspect: (key) => ({ defaultValue: 7, globalValue: user[key], workspaceValue: workspace[key] }),
  };
}

test('defaults, emptied settings and those of the extension itself are not sent', () => {
  assert.deepEqual(
    chosenSettings(configuration({ minLines: null, maxFileSize: '', showExtent: false })),
    {},
  );
});

test("the workspace's value wins over the user's, even when it is false", () => {
  const user = { codeLens: true, minTokens: 80, 'severity.near': 'off' };
  const workspace = { codeLens: false, 'severity.forgotten-rename': 'error' };
  assert.deepEqual(chosenSettings(configuration(user, workspace)), {
    codeLens: false,
    minTokens: 80,
    severity: { near: 'off', 'forgotten-rename': 'error' },
  });
});

test('every setting in the manifest reaches the server, but for those of the extension', () => {
  const asked = new Set<string>();
  chosenSettings({ inspect: (key) => void asked.add(`refrain.${key}`) });
  const declared = manifest.contributes.configuration.flatMap((part) =>
    Object.keys(part.properties),
  );
  assert.deepEqual(declared.filter((key) => !asked.has(key)).sort(), [
    'refrain.find.maxEdits',
    'refrain.java.options',
    'refrain.java.path',
    'refrain.showExtent',
    'refrain.trace.server',
  ]);
});
