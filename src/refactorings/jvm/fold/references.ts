/** The uses of a helper: those that can be led to the member, and why others cannot. */
import type { Node } from "web-tree-sitter";
import { codeOnly } from "../../../importers/syntax/mask.ts";
import { upperFirst } from "../../../generator/base/model/naming.ts";
import type { Context } from "../context.ts";
import { qualifiedName, type CodeSymbol, type SourceFile } from "../program/program.ts";
import { ancestorsOf, type Use } from "../program/syntax.ts";
import { chainOf, isPublic } from "./access.ts";
import type { Foldable } from "./find.ts";
import {
  callOf,
  isTyped,
  lookupOf,
  memberCall,
  takes,
  type Reference,
  type Verdict,
} from "./calls.ts";

export interface References {
  readonly certain: readonly Reference[];
  /** Why the helper must still be there. */
  readonly doubts: readonly string[];
}

/** `takesNull` tells that the helper answers null, as a member cannot. */
export function referencesTo(foldable: Foldable, takesNull: boolean, context: Context): References {
  const { program, syntax } = context;
  const { symbol } = foldable;
  const verdicts = program.filesWith(symbol.name).flatMap((file): Verdict[] => {
    const words = syntax.wordsIn(file.root).filter(({ name }) => name === symbol.name);
    return [
      textDoubt(file, symbol, words.length),
      ...words.map(({ node }) => {
        if (file === symbol.file && node.equals(symbol.nameNode)) return undefined;
        const at = `${file.name.split("/").at(-1)}:${node.startPosition.row + 1}`;
        const verdict = verdictAt(node, foldable, takesNull, context);
        return typeof verdict === "string" ? `its use at ${at} ${verdict}` : verdict;
      }),
    ];
  });
  return {
    certain: verdicts.filter((each) => typeof each === "object"),
    doubts: [
      ...outsideDoubts(foldable, context),
      ...verdicts.filter((each) => typeof each === "string"),
    ],
  };
}

/** Why code that is not read may need a helper as it is. */
export function outsideDoubts({ symbol, kind }: Foldable, context: Context): string[] {
  const { program, modules } = context;
  const { name, file, owner } = symbol;
  if (symbol.modifiers.includes("private")) return [];
  if (isPublic(symbol, context) && modules.isPublished(file))
    return ["it is public in a published library"];
  const facade =
    /@file:JvmName\("(\w+)/.exec(file.text)?.[1] ??
    `${upperFirst(/(\w*)\.\w+$/.exec(file.name)?.[1] ?? "")}Kt`;
  const host = owner ? chainOf(symbol).at(-1)!.name : facade;
  const word = new RegExp(
    `\\b(?:${name.replace(/\W/g, ".")}|get${upperFirst(name).replace(/\W/g, ".")})\\b`,
  );
  const user = program.others.find(
    ({ text }) => (kind === "own" || text.includes(host)) && word.test(text),
  );
  return user ? [`${user.name.split("/").at(-1)} names it`] : [];
}

function textDoubt(
  { name, text, root, imports }: SourceFile,
  symbol: CodeSymbol,
  seen: number,
): string | undefined {
  const file = name.split("/").at(-1);
  const word = symbol.name.replace(/\W/g, ".");
  const host = symbol.owner?.kind === "companion" ? symbol.owner.owner : symbol.owner;
  if (imports.some((each) => each.name !== symbol.name && each.path === qualifiedName(symbol)))
    return `${file} imports it under another name`;
  if (root.hasError && codeOnly(text).split(new RegExp(`\\b${word}\\b`)).length - 1 > seen)
    return `${file} cannot be read in full`;
  if (
    host &&
    text.includes(host.name) &&
    new RegExp(`(?:getMethod|getDeclared\\w+|@\\w+)\\("${word}"`).test(text)
  )
    return `${file} names it in a string`;
  const link = `(?:@see|@link\\w*)\\s+(?:[\\w.]*\\b${host?.name ?? "-"}${symbol.file.text === text ? "|" : ""})#${word}\\b`;
  return new RegExp(link).test(text) ? `a doc comment in ${file} links to it` : undefined;
}

function verdictAt(node: Node, foldable: Foldable, takesNull: boolean, context: Context): Verdict {
  const { names, syntax, program } = context;
  const { symbol, kind } = foldable;
  if (node.type === "string_content")
    return names.lookUp(symbol.name, node, "value").includes(symbol) && kind === "table"
      ? "is in a template"
      : undefined;
  if (ancestorsOf(node).some(({ isError }) => isError)) return "cannot be read";
  const use = syntax.useAt(node);
  if (!use || ((use.kind === "name") !== (kind === "table") && use.kind !== "reference"))
    return undefined;
  if (kind === "own" || kind === "extension") return memberCall(use, foldable, takesNull, context);
  const found = names.symbolsOf(use);
  if (!found.includes(symbol)) {
    const host = symbol.owner && chainOf(symbol).at(-1)!.name;
    const isUnknown = found.length === 0 && (!use.target || !isTyped(use.target, context));
    return isUnknown &&
      host &&
      program.fileOf(node).text.includes(host) &&
      mayReach(use, foldable, context)
      ? "may mean something else"
      : undefined;
  }
  if (use.target && names.symbolOf(use.target)?.is !== "type" && names.typeOf(use.target))
    return "goes through an instance";
  if (kind === "table") return lookupOf(use, foldable, context);
  const rivals = found.filter(
    (each) => each !== symbol && (use.kind === "reference" || takes(each, use)),
  );
  if (use.kind !== "reference") return callOf(use, foldable, rivals, takesNull, context);
  if (rivals.length > 0) return "may mean an overload";
  if (takesNull) return "may be given null";
  return foldable.routine.parameters[0] === foldable.parameter
    ? { use }
    : "is a reference, and the member is not its first parameter";
}

function mayReach(use: Use, { symbol, kind }: Foldable, { program }: Context): boolean {
  const isHidden = symbol.modifiers.includes("private") && program.fileOf(use.node) !== symbol.file;
  return !isHidden && (kind === "table" || use.kind === "reference" || takes(symbol, use));
}
