/** The playground's three files, in the compiler's workspace. */
export const DEFINITION_PATH = "/playground/definition.ts";
export const GENERATED_PATH = "/playground/generated.ts";
export const TRY_PATH = "/playground/try.ts";
