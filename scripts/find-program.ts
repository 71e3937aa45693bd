import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";

export interface Program {
  /** The environment variable that may hold its path. */
  readonly setting: string;
  readonly commands: readonly string[];
  /** Where else it may be installed. */
  readonly paths: readonly string[];
}

/** A program from its setting, from `PATH` or from its other paths, in that order. */
export function findProgram(
  { setting, commands, paths }: Program,
  env: NodeJS.ProcessEnv,
): string | undefined {
  const chosen = env[setting];
  if (chosen) {
    if (isExecutable(chosen)) return chosen;
    throw new Error(`${setting} is ${chosen}, which is not an executable file.`);
  }
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...paths].find(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
