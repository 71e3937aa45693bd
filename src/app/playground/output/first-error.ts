import { placeInPart } from "../../../text/parts.ts";
import type { Generation } from "../generation.ts";

/** What keeps a definition from giving output, and where. */
export function firstError({ source = "", diagnostics }: Generation): string {
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (!error) return "";
  // An error of the whole file, or of the compiler itself, has no place.
  if (error.end === 0) return error.message;
  return `${placeInPart(source, error.start) ?? `Line ${error.line}`}: ${error.message}`;
}
