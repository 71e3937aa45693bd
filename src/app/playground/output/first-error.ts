import type { Generation } from "../generation.ts";

/** What keeps a definition from giving output, and where. */
export function firstError({ diagnostics }: Generation): string | undefined {
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (!error) return undefined;
  // An error of the whole file, or of the compiler itself, has no place.
  return error.end === 0 ? error.message : `Line ${error.line}: ${error.message}`;
}
