export { DEFINITION_OPTIONS } from "./compiler-options.ts";
export { generateFromProgram } from "./generate.ts";
export type * from "./result.ts";
