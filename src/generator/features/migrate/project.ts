import type ts from "typescript";
import type { Style } from "../../base/model/model.ts";

/** What a migration needs from its host, which does all reading and writing. */
export interface Project {
  /** The project's program, with some files' text replaced. Files that are the same are shared. */
  programWith(texts: ReadonlyMap<string, string>): ts.Program;
  /** Whether a file is the project's own, and may be changed. The host has checked its depth. */
  owns(file: ts.SourceFile): boolean;
  /** The files through which other packages import this one. */
  readonly entryPoints: readonly string[];
  progress(step: string): void;
}

export function ownFilesOf(program: ts.Program, project: Project): ts.SourceFile[] {
  return program.getSourceFiles().filter((file) => project.owns(file));
}

export interface Selection {
  /** Only the enums of these names. Naming an `as const` enum is the only way to migrate it. */
  readonly names: ReadonlySet<string> | undefined;
  readonly style: Style | undefined;
}
