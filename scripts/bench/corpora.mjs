// Installs the code that the benchmark reads, and jscpd, outside the checkout.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const FUNCTIONS = `
  debian() {
    apt-get download -qq "$@" || { apt-get update -qq && apt-get download -qq "$@"; }
    for package in *.deb; do dpkg -x "$package" root; done
  }
  from_npm() {
    mkdir -p "out/$1"
    tar xzf "$(npm pack --silent "$1@$2")" -C "out/$1" --strip-components=1 "\${@:3}"
  }
`;

/** Each runs in an empty folder, and leaves its result in `out`. */
const RECIPES = {
  jscpd: 'mkdir out; cd out; echo {} >package.json; npm install --no-audit --no-fund jscpd@5.4.3',
  jdk: 'debian openjdk-17-source; unzip -q "$(find root -name src.zip -type f)" -d out',
  python: 'debian libpython3.11-minimal libpython3.11-stdlib; mv root/usr/lib/python3.11 out',
  javascript: `
    from_npm monaco-editor 0.52.2 package/esm/vs/{base,editor,platform}
    from_npm three 0.170.0 package/src package/examples/jsm --exclude=libs
    from_npm webpack 5.97.1 package/lib
    from_npm eslint 9.17.0 package/lib`,
  linux: `
    debian linux-source-6.1; mkdir out
    tar xf root/usr/src/linux-source-6.1.tar.xz -C out --strip-components=1
    rm out/.gitignore # Debian's ignores the whole tree.`,
  gcc: `
    debian gcc-12-source; mkdir out
    tar xf root/usr/src/gcc-12/gcc-12*.tar.xz -C out --strip-components=1`,
  binutils: `
    debian binutils-source; mkdir out
    tar xf root/usr/src/binutils/binutils-*.tar.xz -C out --strip-components=1`,
  glibc: `
    debian glibc-source; mkdir out
    tar xf root/usr/src/glibc/glibc-*.tar.xz -C out --strip-components=1`,
  go: 'debian golang-1.19-src; mv root/usr/share/go-1.19/src out',
};

/** The folder of one of the recipes, after installing it if need be. */
export function installed(name) {
  const folder = join(process.env.REFRAIN_BENCHMARK, name);
  if (!existsSync(folder)) {
    console.error(`Installing ${folder}`);
    const work = `${folder}.partial`;
    rmSync(work, { recursive: true, force: true });
    mkdirSync(work, { recursive: true });
    execFileSync('bash', ['-euc', FUNCTIONS + RECIPES[name]], {
      cwd: work,
      stdio: ['ignore', 2, 2],
    });
    renameSync(join(work, 'out'), folder);
    rmSync(work, { recursive: true });
  }
  return folder;
}
