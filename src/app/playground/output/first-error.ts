import type { Generation } from "../generation.ts";

/** What keeps a definition from giving output, and where. */
export function firstError({ diagnostics }: Generation): string {
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (!error) return "";
  // An error of the whole file, or of the compiler itself, has no place.
  return error.end === 0 ? error.message : `Line ${error.line}: ${error.message}`;
}
