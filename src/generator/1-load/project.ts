/** What the pipeline needs from its host, which does all reading and writing. */
import type ts from "typescript";
import { baseNameOf } from "../base/diagnostics/reporter.ts";
import { programWith } from "./draft-program.ts";

/** New texts, by path. */
export type Texts = ReadonlyMap<string, string>;

/** What the compiler that builds a file accepts. */
export interface Dialect {
  /** The major version times 100, plus the minor one. */
  readonly version: number;
  readonly options: ts.CompilerOptions;
}

/** Files that are compiled together, under one set of options. */
export interface Build {
  /** Whether a file of its program has to be checked under its options. */
  has(path: string, isChanged: boolean): boolean;
  programWith(texts: Texts): ts.Program;
}

/** Code that uses the project, and that its compiler does not check. */
export interface UnseenFile {
  readonly path: string;
  readonly text: string;
  /** The project's files that it loads. */
  readonly imports: readonly string[];
  /** The compiler checks the file, but not what it gets from these imports. */
  readonly isPartlySeen: boolean;
}

export interface Project {
  /** One program of all the files, with some texts replaced. Files that are the same are shared. */
  programWith(texts: Texts): ts.Program;
  /** Each has to compile afterwards. */
  readonly builds: readonly Build[];
  /** Whether a file may be changed. */
  owns(path: string): boolean;
  /** Whether the enums of a file are to be refactored. Other files only use them. */
  isChosen(path: string): boolean;
  dialectOf(path: string): Dialect;
  /** The same for all files of one package. */
  packageOf(path: string): string;
  /** The files through which unknown packages import this code. */
  readonly entryPoints: readonly string[];
  unseenFiles(): readonly UnseenFile[];
  /** A path as the user knows it. */
  shown(path: string): string;
  progress(step: string): void;
}

export const OWN_VERSION = 600;

/** The project of some files of a program. Whatever else the program has is only read. */
export function projectOfFiles(program: ts.Program, paths: readonly string[]): Project {
  const files = new Set(paths);
  const build: Build = {
    has: (path) => files.has(path),
    programWith: (texts) => programWith(program, texts),
  };
  const dialect = { version: OWN_VERSION, options: program.getCompilerOptions() };
  return {
    programWith: build.programWith,
    builds: [build],
    owns: (path) => files.has(path),
    isChosen: (path) => files.has(path),
    dialectOf: () => dialect,
    packageOf: () => "",
    entryPoints: [],
    unseenFiles: () => [],
    shown: baseNameOf,
    progress: () => undefined,
  };
}
