import path from 'node:path';
import type { Executable } from 'vscode-languageclient/node';

export interface Launch {
  java: string;
  /** The user's JVM options. They follow the server's own, so they win. */
  options: readonly string[];
  /** The folder that holds refrain.jar and lsp.options. */
  home: string;
  trusted: boolean;
  environment: NodeJS.ProcessEnv;
}

/** The server's command line. It runs in its own folder, so no name resolves in the workspace. */
export function serverProcess(launch: Launch): Executable {
  const { java, options, home, trusted } = launch;
  // VS Code takes file names for UTF-8. Java follows the locale, and under one that is not
  // installed, as is usual in a container, it cannot open a file with a non-ASCII name.
  const environment = { ...launch.environment, LC_ALL: 'C.UTF-8' };
  // Some of the server's own options exist on Linux alone.
  const lenient = process.platform === 'linux' ? [] : ['-XX:+IgnoreUnrecognizedVMOptions'];
  return {
    command: java,
    args: [...lenient, '@lsp.options', ...options, '-jar', path.join(home, 'refrain.jar'), 'lsp'],
    options: { cwd: home, env: trusted ? environment : withoutGit(environment, home) },
  };
}

/** A repository's configuration can name programs for git to run, so git needs trust. */
function withoutGit(environment: NodeJS.ProcessEnv, home: string): NodeJS.ProcessEnv {
  const others = Object.entries(environment).filter(([name]) => name.toUpperCase() !== 'PATH');
  return { ...Object.fromEntries(others), PATH: home };
}
