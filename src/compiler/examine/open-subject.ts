import type ts from "typescript";
import { splitFiles } from "../../text/joined-text.ts";
import { barrelOf, isModule } from "../project/project-files.ts";
import { partPath } from "../workspace-paths.ts";
import { scratchProgram } from "./scratch-program.ts";
import type { Subject } from "./subject.ts";

/** Compiles a text of one file or several, with the libraries of `base` and any files `beside` it. */
export function openSubject(
  base: ts.Program,
  path: string,
  text: string,
  beside: readonly (readonly [path: string, text: string])[] = [],
): Subject {
  // Spaces in front keep each file's line numbers, and give it the offsets of the whole text.
  const parts = splitFiles(text)
    ?.filter(({ name }) => isModule(name))
    .map((part) => [partPath(path, part.name), " ".repeat(part.start) + part.text] as const);
  const written = new Map(parts ?? [[path, text]]);
  const entry = parts ? barrelOf(path, [...written.keys()]) : text;
  const program = scratchProgram(base, new Map([...written, [path, entry], ...beside]));
  return {
    program,
    file: program.getSourceFile(path)!,
    files: [...written.keys()].map((each) => program.getSourceFile(each)!),
  };
}
