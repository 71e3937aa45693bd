export { DEFINITION_OPTIONS } from "./1-load/compiler-options.ts";
export { generateFromProgram } from "./features/generate/generate.ts";
export type * from "./base/model/result.ts";
