/** Dictionaries that are keyed by an enum. */
import type { Declaration, Variable } from "../model.ts";
import { codeOnly } from "../syntax/mask.ts";
import type { Context } from "./draft.ts";

const KEYED =
  /(?:Dictionary|[mM]ap(?:Of)?)<\s*([\p{L}\p{N}_.]+)\s*,|[mM]apOf\(\s*([\p{L}\p{N}_.]+)\.\S+ to\b/u;

export function keyTypeOf(
  { span }: Variable,
  owner: Declaration,
  { source, evaluator }: Context,
): Declaration | undefined {
  const match = KEYED.exec(codeOnly(source.text.slice(span.start, span.end)));
  return match ? evaluator.findType((match[1] ?? match[2]!).split("."), owner) : undefined;
}
