/** Writes a draft as TypeScript, for every language alike. */
import type { Span } from "../../generator/base/model/result.ts";
import type { Declaration } from "../model.ts";
import type { Context, Draft } from "../resolve/draft.ts";
import type { Setting } from "../translate/types.ts";
import { collectionOf } from "./collections.ts";
import { functionsOf } from "./functions.ts";
import { initializersOf, needsBigints } from "./initializers.ts";
import {
  commentsAbove,
  from,
  indented,
  key,
  type Line,
  lineComments,
  namespaceTags,
} from "./lines.ts";
import { tableOf } from "./tables.ts";
import { leavesOf } from "./values.ts";

/** Blocks of lines, to be set apart by empty ones. An enum without a draft becomes a comment. */
export function writeEnums(enums: readonly Declaration[], setting: Setting): Line[][] {
  const { drafts, names, context } = setting;
  const positions = new Map(enums.map((each, index) => [each, index]));
  const places = enums.map((): Line[][] => []);
  for (const [index, each] of enums.entries()) {
    const draft = drafts.get(each);
    if (!draft) {
      places[index]!.unshift(keptCode([each.span], each.name, context));
      continue;
    }
    const name = names.of(each);
    if (each.collection) {
      places.at(-1)!.push(...collectionOf(draft, setting), keptCode(draft.kept, name, context));
      continue;
    }
    places[index]!.unshift(enumOf(draft, name, context));
    // A table must follow every enum that its cells name.
    const leaves = draft.columns.flatMap(({ cells }) => [...cells.values()].flatMap(leavesOf));
    const last = leaves.reduce(
      (most, leaf) => (leaf.kind === "member" ? Math.max(most, positions.get(leaf.owner)!) : most),
      index,
    );
    places[last]!.push(
      tableOf(draft, names),
      ...functionsOf(draft, setting),
      keptCode(draft.kept, name, context),
    );
  }
  return places.flat();
}

function enumOf(draft: Draft, name: string, { source, language }: Context): Line[] {
  const isObject = needsBigints(draft);
  const initializers = initializersOf(draft, name, source);
  // Shifts alone would make it a flag set.
  const hasShift = initializers.some(({ text }) => /^[^"]*<</.test(text ?? ""));
  const tags = [
    ...(draft.isFlags ? ["@flags"] : hasShift ? ["@flags off"] : []),
    ...(draft.declaration.ignoresCase ? ["@ignoreCase"] : []),
    ...namespaceTags(draft.declaration),
    ...(draft.json && draft.json !== "value" ? [`@json ${draft.json}`] : []),
    // Java and Kotlin compare by place, as a definition does.
    ...(language === "C#" && !draft.isFlags && isOutOfOrder(draft) ? ["@order value"] : []),
  ];
  const members = draft.members.flatMap((member, index) => {
    const { text, original } = initializers[index]!;
    const value = text === undefined ? "" : `${isObject ? ":" : " ="} ${text}`;
    const [behind, ...more] = lineComments([...(original ? [original] : []), ...member.behind]);
    const line = `${key(member.source.name)}${value},${behind ? ` ${behind}` : ""}`;
    return from(member.source.span, indented([...commentsAbove(member), line, ...more]));
  });
  const { nameSpan } = draft.declaration;
  const opening = isObject ? `export const ${name} = {` : `export enum ${name} {`;
  const closing = isObject
    ? ["} as const;", `export type ${name} = (typeof ${name})[keyof typeof ${name}];`]
    : ["}"];
  return [
    ...from(nameSpan, [...commentsAbove(draft, tags), opening]),
    ...members,
    ...from(nameSpan, closing),
  ];
}

/** Whether its values are numbers that do not rise from member to member. */
function isOutOfOrder({ members }: Draft): boolean {
  const values = new Set<bigint>();
  let last = -1n;
  for (const { sameAs, value = sameAs?.value ?? last + 1n } of members) {
    if (typeof value === "string") return false;
    if (!sameAs) values.add(value);
    last = value;
  }
  return [...values].some((value, index, all) => value < (all[index - 1] ?? value));
}

/** The spans in order as one comment, without those that lie within another. */
export function keptCode(
  spans: readonly Span[],
  subject: string,
  { source, language }: Context,
): Line[] {
  const lines: Line[] = [];
  let end = -1;
  let wasLong = true;
  for (const span of [...spans].sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (span.end <= end) continue;
    if (end < 0)
      lines.push(
        ...from(span, lineComments([`Not translated from the ${language} of ${subject}:`])),
      );
    const text = source.lines(span);
    for (const line of from(span, lineComments(wasLong || text.length > 1 ? ["", ...text] : text)))
      lines.push(line);
    wasLong = text.length > 1;
    end = span.end;
  }
  return lines;
}
