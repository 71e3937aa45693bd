import { writeLink } from "../share/link.ts";
import { playgroundFormat } from "../share/playground-format.ts";
import { EXAMPLES } from "./examples/examples.ts";

const FORMAT = playgroundFormat(EXAMPLES);

/**
 * The hash that opens a definition in the playground, or `undefined` if it is too large. It holds
 * the first example's Try-it code, which gives way to code written for the definition's own enums.
 */
export function definitionHash(definition: string): string | undefined {
  return writeLink(FORMAT, { ...FORMAT.initial, definition });
}
