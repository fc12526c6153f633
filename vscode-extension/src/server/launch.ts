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
  const environment = withUtf8Paths(launch.environment);
  return {
    command: java,
    args: ['@lsp.options', ...options, '-jar', path.join(home, 'refrain.jar'), 'lsp'],
    options: { cwd: home, env: trusted ? environment : withoutGit(environment, home) },
  };
}

/** Under the C locale Java takes file names for ASCII, and cannot open any other. */
function withUtf8Paths(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const locale = [environment.LC_ALL, environment.LC_CTYPE, environment.LANG].find(Boolean) ?? 'C';
  return locale === 'C' || locale === 'POSIX' ? { ...environment, LC_ALL: 'C.UTF-8' } : environment;
}

/** A repository's configuration can name programs for git to run, so git needs trust. */
function withoutGit(environment: NodeJS.ProcessEnv, home: string): NodeJS.ProcessEnv {
  const others = Object.entries(environment).filter(([name]) => name.toUpperCase() !== 'PATH');
  return { ...Object.fromEntries(others), PATH: home };
}
