/** Prints behaviour as the TypeScript of a definition, which the generator reads back. */
import type { Expression, Statement, Type } from "./model.ts";

/** How the definition at hand spells what belongs to its enums. Targets come printed. */
export interface DefinitionNames {
  /** The parameter that stands for `this`. */
  readonly self: string;
  member(owner: string, name: string): string;
  members(owner: string): string;
  /** For a `long`, it must give a bigint. */
  field(owner: string, target: string, name: string): string;
  builtIn(owner: string, target: string, name: "name" | "value"): string;
  /** The function to call. The target of one that is not static is its first argument. */
  routine(owner: string, name: string): string;
  /** A parameter or a local, which may be a reserved word here. */
  variable(name: string): string;
  /** Asks for a declaration at the top level, once for each name, and gives the name that it got. */
  support(name: string, lines: (name: string) => readonly string[]): string;
}

export interface TypeScriptPrinter {
  type(type: Type): string;
  expression(expression: Expression): string;
  statements(statements: readonly Statement[]): string[];
}
