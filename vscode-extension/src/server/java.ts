import { execFile } from 'node:child_process';
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';

const OLDEST_JAVA = 17;
const PROGRAM = process.platform === 'win32' ? 'java.exe' : 'java';

/** There is no Java that can run the server. The message says what to do about it. */
export class NoJava extends Error {}

/** The feature release in the output of `java -version`: 8 for "1.8.0_292", 21 for "21-ea". */
export function releaseIn(output: string): number | undefined {
  const release = /version "(?:1\.)?(\d+)/.exec(output)?.[1];
  return release === undefined ? undefined : Number(release);
}

/**
 * The absolute path of a Java that is new enough: the one that the setting names, or else the
 * first such in JAVA_HOME and on the path. A wrong setting is an error, never passed over.
 */
export async function findJava(setting: string, environment: NodeJS.ProcessEnv): Promise<string> {
  if (setting !== '') {
    return configuredJava(setting.replace(/^~(?=[/\\])/, () => homedir()));
  }
  const faults: string[] = [];
  for (const program of installedJavas(environment)) {
    const fault = await faultOf(program);
    if (fault === undefined) return program;
    faults.push(fault);
  }
  const found = faults.length === 0 ? 'none was found' : faults.join(', and ');
  throw new NoJava(
    `Refrain needs Java ${OLDEST_JAVA} or later, but ${found}. Install one, such as Eclipse ` +
      'Temurin or your system\'s OpenJDK package, or name it in the setting "refrain.java.path".',
  );
}

async function configuredJava(setting: string): Promise<string> {
  const program = isFile(setting) ? setting : path.join(setting, 'bin', PROGRAM);
  const fault = path.isAbsolute(setting)
    ? await faultOf(program)
    : `${setting} is not an absolute path`;
  if (fault === undefined) return program;
  throw new NoJava(
    `The setting "refrain.java.path" must name Java ${OLDEST_JAVA} or later, but ${fault}.`,
  );
}

/** Relative folders are left out: they could lead into a workspace that is not trusted. */
function installedJavas(environment: NodeJS.ProcessEnv): Set<string> {
  const home = environment.JAVA_HOME ? [path.join(environment.JAVA_HOME, 'bin')] : [];
  const folders = [...home, ...(environment.PATH ?? '').split(path.delimiter)];
  return new Set(
    folders
      .filter((folder) => path.isAbsolute(folder))
      .map((folder) => path.join(folder, PROGRAM))
      .filter(isFile),
  );
}

async function faultOf(program: string): Promise<string | undefined> {
  if (!isFile(program)) return `${program} does not exist`;
  try {
    const { stdout, stderr } = await promisify(execFile)(program, ['-version'], {
      timeout: 30_000,
    });
    const release = releaseIn(stderr + stdout);
    if (release === undefined) return `${program} is not Java`;
    return release < OLDEST_JAVA ? `${program} is Java ${release}` : undefined;
  } catch {
    return `${program} does not run`;
  }
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
