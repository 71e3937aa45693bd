/** What keeps a helper where it is, or keeps its body in one piece. */
import type { Node } from "web-tree-sitter";
import { partsOf } from "../../../importers/syntax/nodes.ts";
import type { Context } from "../context.ts";
import { nodesOf } from "../dialect.ts";
import { isNeverNull } from "../program/names.ts";
import { ancestorsOf, annotationName, holds, type Word } from "../program/syntax.ts";
import { isStatic } from "./access.ts";
import { isNested } from "./carry.ts";
import { isWrittenNullable } from "./cases.ts";
import type { Foldable, Helper } from "./find.ts";

const UNMOVABLE = /^(?:synchronized|Synchronized|tailrec|external|expect|actual|var|strictfp)$/;
/** They say something of the code or its result, and no framework looks for them. */
export const PORTABLE: RegExp =
  /^(?:Composable|ReadOnlyComposable|Stable|Suppress\w*|OptIn|Deprecated|Throws|Nullable|NotNull|NonNull|Nonnull|CheckForNull|CheckRe\w+|ColorInt|RequiresApi|\w+Res)$/;
/** They only matter where the helper stood. */
export const LOCAL: RegExp =
  /^(?:JvmStatic|JvmField|JvmName|JvmOverloads|Override|Contract|VisibleForTesting)$/;
/** More lines than this are not written again for the members that share them. */
const MAX_REPEATED_LINES = 40;

export function obstacleOf(foldable: Foldable, context: Context): string | undefined {
  const { symbol, target, kind, cases } = foldable;
  if (
    symbol.node.hasError ||
    target.node.hasError ||
    ancestorsOf(symbol.node).some(({ isError }) => isError)
  )
    return "its code, or that of the enum, cannot be read in full";
  const marks = [
    ...symbol.modifiers,
    ...symbol.annotations.map(annotationName),
    ...target.modifiers,
  ];
  const mark = marks.find((each) => UNMOVABLE.test(each) && (kind !== "own" || each !== "var"));
  if (mark) return `it is marked \`${mark}\``;
  if (
    /\bcontext\(.*\)\s*$/.test(
      symbol.file.text
        .slice(Math.max(0, symbol.node.startIndex - 200), symbol.nameNode.startIndex)
        .replace(/(?:[a-z]+ )*(?:fun|val) [^\n]*$/, ""),
    )
  )
    return "it has context parameters";
  if (kind === "table") {
    const written = [...cases.answers.values()].filter(({ origins }) => origins.length > 0);
    return foldable.table.entries.length > written.length ? "it has a member twice" : undefined;
  }
  if (kind === "extension" && symbol.modifiers.some((each) => /^(?:open|override)$/.test(each)))
    return "it can be overridden";
  if (
    kind === "extension" &&
    symbol.owner &&
    !isStatic(symbol) &&
    !symbol.modifiers.includes("private")
  )
    return "it belongs to each instance of its class";
  return isWrittenNullable(foldable, context) && !cases
    ? "it takes null, and is not one `when` on the member"
    : undefined;
}

function subjectsIn(node: Node, { parameter }: Helper, { syntax }: Context): Word[] {
  return syntax.wordsIn(node).filter(({ name }) => name === parameter?.name);
}

/** Whether null gets an answer from it, where a call on null would throw. */
export function takesNull(foldable: Foldable, context: Context): boolean {
  if (foldable.kind === "table" || foldable.kind === "own") return false;
  if (context.isKotlin) return isWrittenNullable(foldable, context);
  const { cases, parameter, routine } = foldable;
  if (cases)
    return (
      !!cases.whenNull && !(isNeverNull(parameter!) && typeof cases.whenNull.value === "boolean")
    );
  const first = partsOf(routine.body)[0];
  const isCertain = (node: Node): boolean =>
    ancestorsOf(node)
      .filter((each) => holds(first!, each))
      .every((each) => {
        const isBranching =
          /^(?:if_statement|switch_expression|ternary_expression)$/.test(each.type) ||
          /^(?:&&|\|\|)$/.test(each.child(1)?.type ?? "");
        return isBranching
          ? holds(partsOf(each)[0]!, node)
          : !/^(?:lambda|try|for|enhanced_for|while|class_body|assert)/.test(each.type);
      });
  const throws = ({ node }: Word): boolean =>
    (/^(?:method_invocation|field_access)$/.test(node.parent!.type) &&
      node.parent!.firstChild!.equals(node)) ||
    (node.parent!.parent!.type === "switch_expression" &&
      !/\bcase null\b/.test(node.parent!.parent!.text));
  return (
    !isNeverNull(parameter!) &&
    !(
      first &&
      subjectsIn(first, foldable, context).some((each) => throws(each) && isCertain(each.node))
    )
  );
}

/** Why its cases cannot become an override on each member. */
export function whyWhole(helper: Helper, context: Context): string | undefined {
  const { syntax, names, isKotlin } = context;
  const { cases, routine, target } = helper;
  if (!cases) return "its branches cannot each stand alone";
  if (routine.modifiers.includes("inline")) return "it is inline";
  if (isKotlin && !routine.type && routine.body!.type !== "block")
    return "its result type is not written";
  const all = [...cases.answers.values()].map(nodesOf);
  const linesOf = (nodes: readonly Node[]): number =>
    nodes.reduce((sum, { text }) => sum + text.split("\n").length, 0);
  const repeated = all.filter(
    (nodes, index) =>
      linesOf(nodes) > 2 && all.findIndex((each) => each[0]?.equals(nodes[0]!)) < index,
  );
  if (linesOf(repeated.flat()) > MAX_REPEATED_LINES)
    return "a long branch would be repeated on many members";
  for (const node of new Set(all.flat())) {
    if (
      /\bsuper\b|\bthis@|\.this\b/.test(node.text) ||
      subjectsIn(node, helper, context).some((each) => isNested(each.node, routine.node))
    )
      return "a branch names the member from within other code";
    const hidden = syntax.wordsIn(node).find(({ name, node: at }) => {
      const use = at.type === "string_content" ? undefined : syntax.useAt(at);
      const found = use
        ? names.symbolsOf(use)
        : at.type === "string_content"
          ? names.lookUp(name, at, "value")
          : [];
      return found.some(
        (each) =>
          each.owner === target &&
          !each.isLocal &&
          each.modifiers.includes("private") &&
          !isStatic(each) &&
          each !== routine,
      );
    });
    if (hidden) return `the body of a member cannot use the private \`${hidden.name}\``;
  }
  return undefined;
}
