import type { Dialect } from "./dialect.ts";
import type { Modules } from "./program/modules.ts";
import type { Names } from "./program/names.ts";
import type { Program } from "./program/program.ts";
import type { Syntax } from "./program/syntax.ts";

/** What every phase of the engine is given. */
export interface Context {
  readonly program: Program;
  readonly names: Names;
  readonly modules: Modules;
  readonly dialect: Dialect;
  readonly syntax: Syntax;
  readonly isKotlin: boolean;
}
