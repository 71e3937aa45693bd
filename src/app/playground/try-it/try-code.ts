import type { PlaygroundState } from "../../share/index.ts";
import type { Example } from "../examples/examples.ts";
import { type Generated, starterCode } from "./starter-code.ts";

/** The tags that take away or rename something that an example's code may use. */
const API_TAGS = /@(?:omit|style|flags|json|as|keep)\b.*/g;

/** Imports, and all of a function but its first line. */
const INNARDS = /^import .*|^(export function .*)[^]*?^\}/gm;

type Code = Pick<PlaygroundState, "definition" | "tryIt">;

export const NOTHING_GENERATED: Generated = { source: "", code: "", enums: [] };

/**
 * The code that "Try it" shows. The user's own is never changed. An example's stays while it is
 * sure to work, and then gives way to code written for the current enums, once they are known.
 */
export function tryCode(
  { definition, tryIt }: Code,
  examples: readonly (Code & Partial<Pick<Example, "earlier" | "formerTryIt" | "panel">>)[],
  generated: Generated | undefined,
): string {
  const example = examples.find((each) => each.tryIt === tryIt || each.formerTryIt === tryIt);
  if (!example || !generated || example.definition === definition) return tryIt;
  // One added line, such as arithmetic on a member, can turn a class into plain style.
  const lostClass =
    generated.enums.some(({ style }) => style === "plain") &&
    !example.definition.includes("@style plain");
  // An example with an earlier version is there to have its values pinned.
  const shape = (text: string): string => (example.earlier ? text.replace(/ = .*,$/gm, ",") : text);
  // One about decisions is there to have its conditions mended and gathered.
  const needed =
    example.panel === "decisions" ? example.definition.replace(INNARDS, "$1") : example.definition;
  const isKept = onlyAddsTo(shape(needed), shape(definition));
  return !lostClass && isKept ? tryIt : starterCode(generated);
}

/** The enum's name would prove nothing: many people have an `OrderStatus` of their own. */
function onlyAddsTo(original: string, edited: string): boolean {
  const apiTags = (text: string): string => String(text.match(API_TAGS));
  const needed = original.split("\n").filter((line) => !line.startsWith("//"));
  // A one-line enum grows before its closing brace.
  const isKept = (line: string): boolean => edited.includes(line.trim().replace(/ }$/, ""));
  return needed.every(isKept) && apiTags(edited) === apiTags(original);
}
