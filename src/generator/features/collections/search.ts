/** What a host with a disk tells the generator about the code around a definition. */
import type ts from "typescript";

export type FoundPackage =
  | { readonly name: string; readonly entry: ts.SourceFile }
  | { readonly name: string; readonly problem: string };

export interface Surroundings {
  /** Holds the definition, the project and the packages, with every import resolved. */
  readonly program: ts.Program;
  /** The definition, as a file of `program`. */
  readonly file: ts.SourceFile;
  /** The project's other files in a fixed order, or `undefined` where there is no project. */
  readonly projectFiles: readonly ts.SourceFile[] | undefined;
  /** Why the project's configuration cannot be read, if so. */
  readonly problem: string | undefined;
  readonly packages: readonly FoundPackage[];
  /** What to write in an import of this file that stands beside the definition. */
  specifierOf(file: ts.SourceFile): string;
  /** Whether loading this file loads the generated module. */
  loadsOutput(file: ts.SourceFile): boolean;
}

/** Called only for a definition that has a collection, with the names in its `@from` tags. */
export type Search = (packages: readonly string[]) => Surroundings;
