import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";
import { CommandError } from "../errors.ts";

/** An option that this compiler does not know, or no longer does, cannot change what is an enum. */
const HARMLESS = new Set([5023, 5024, 5025, 6046]);

export interface Config extends ts.ParsedCommandLine {
  readonly folder: string;
}

/** `given` is a file or a folder. Without it, the nearest tsconfig.json is taken. */
export function readConfig(given: string | undefined): Config {
  const path =
    given === undefined
      ? ts.findConfigFile(process.cwd(), ts.sys.fileExists)
      : resolve(ts.sys.directoryExists(given) ? join(given, "tsconfig.json") : given);
  if (path === undefined)
    throw new CommandError("There is no tsconfig.json here or above. Name one with -p.");
  const shown = relative("", path);
  if (!ts.sys.fileExists(path)) throw new CommandError(`Cannot read ${shown}: no such file.`);
  const refuse = (error: ts.Diagnostic): never => {
    throw configError(error, path);
  };
  const config = ts.getParsedCommandLineOfConfigFile(
    path,
    {},
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: refuse },
  )!;
  const [reference] = config.projectReferences ?? [];
  if (config.fileNames.length === 0 && reference) {
    throw new CommandError(
      `${shown} only refers to other projects. Name one, as in -p ${relative("", reference.path)}.`,
    );
  }
  const fault = ts.getConfigFileParsingDiagnostics(config).find(({ code }) => !HARMLESS.has(code));
  if (fault) refuse(fault);
  return { ...config, folder: dirname(path) };
}

export function configError({ file, start = 0, messageText }: ts.Diagnostic, path: string): Error {
  const line = file ? `:${file.getLineAndCharacterOfPosition(start).line + 1}` : "";
  const place = relative("", file?.fileName ?? path) + line;
  return new CommandError(`${place}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
}
