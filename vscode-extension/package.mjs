// npm run package -- OUTPUT.vsix: builds the extension with the server inside it.
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const here = import.meta.dirname;
const root = path.dirname(here);
const dist = path.join(here, 'dist');
const jar = path.join(root, 'server/target/refrain.jar');

function manifestIn(folder) {
  return JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
}

function jarIsStale() {
  if (!fs.existsSync(jar)) return true;
  const built = fs.statSync(jar).mtimeMs;
  const sources = fs
    .readdirSync(path.join(root, 'server/src/main'), { recursive: true })
    .map((name) => path.join('server/src/main', name));
  return ['pom.xml', 'server/pom.xml', ...sources].some(
    (name) => fs.statSync(path.join(root, name)).mtimeMs > built,
  );
}

/** The licences of the bundled packages ask that their text travels with their code. */
function noticesFor(bundledFiles) {
  const packages = bundledFiles.flatMap((file) => /^.*node_modules\/[^/]+/.exec(file) ?? []);
  return [...new Set(packages)]
    .sort()
    .map((relative) => {
      const folder = path.join(here, relative);
      const { name, version } = manifestIn(folder);
      const licence = fs.readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
      return `${name} ${version}\n\n${fs.readFileSync(path.join(folder, licence), 'utf8')}`;
    })
    .join('\n\n');
}

const output = path.resolve(
  process.env.INIT_CWD ?? '.',
  process.argv[2] ?? `refrain-${manifestIn(here).version}.vsix`,
);

if (jarIsStale()) {
  execFileSync('mvn', ['-q', '-B', '-Dmaven.test.skip', 'package'], {
    cwd: root,
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
}
fs.rmSync(dist, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: here,
  entryPoints: ['src/extension.ts'],
  outdir: dist,
  bundle: true,
  minify: true,
  keepNames: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  metafile: true,
});
fs.writeFileSync(path.join(dist, 'NOTICES.txt'), noticesFor(Object.keys(metafile.inputs)));
fs.copyFileSync(jar, path.join(dist, 'refrain.jar'));
fs.copyFileSync(path.join(root, 'server/src/main/jvm/lsp.options'), path.join(dist, 'lsp.options'));

fs.mkdirSync(path.dirname(output), { recursive: true });
await createVSIX({
  cwd: here,
  packagePath: output,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
