/** Writes an enum's routines: as helpers, and the static ones in a namespace that merges with it. */
import { ends } from "../../behaviour/flow.ts";
import type { Expression, Statement } from "../../behaviour/model.ts";
import type { Draft, Routine } from "../resolve/draft.ts";
import { keyOf } from "../translate/place.ts";
import type { Setting } from "../translate/types.ts";
import { docComment, from, indented, type Line, lineComments } from "./lines.ts";
import { functionName, spellerOf } from "./spelling.ts";

export function functionsOf(draft: Draft, setting: Setting): Line[][] {
  const written = (isStatic: boolean): Line[][] =>
    draft.routines
      .filter((each) => each.isStatic === isStatic)
      .map((each) => functionOf(each, draft, setting));
  const [helpers, statics] = [written(false), written(true)];
  if (statics.length === 0) return helpers;
  const { nameSpan } = draft.declaration;
  const inner = statics.flatMap((lines, index) => [
    ...(index > 0 ? from(nameSpan, [""]) : []),
    ...lines.map(({ text, origin }) => ({ text: `  ${text}`, origin })),
  ]);
  const heading = `export namespace ${setting.names.of(draft.declaration)} {`;
  return [...helpers, [...from(nameSpan, [heading]), ...inner, ...from(nameSpan, ["}"])]];
}

function functionOf(routine: Routine, draft: Draft, setting: Setting): Line[] {
  const { name, span, doc, parameters, result, isStatic } = routine;
  const type = setting.names.of(draft.declaration);
  const own = functionName(draft, routine, setting.names);
  const speller = spellerOf(setting, draft, routine);
  const list = [
    ...(isStatic ? [] : [`${speller.self}: ${type}`]),
    ...parameters.map((each) => speller.parameter(each)),
  ];
  return from(span, [
    ...lineComments(routine.above),
    ...docComment(doc, own === name || isStatic ? [] : [`@as ${name}`]),
    `export function ${own}(${list.join(", ")}): ${result ? speller.type(result) : "void"} {`,
    ...indented(speller.statements(routine.body ?? [byCases(routine, type)])),
    "}",
  ]);
}

/** Members that do the same share a `case`. */
function byCases({ overrides }: Routine, name: string): Statement {
  const type = { kind: "enum", name } as const;
  const cases = new Map<string, { labels: Expression[]; body: readonly Statement[] }>();
  for (const [member, own] of overrides) {
    const body = ends(own) ? own : [...own, { kind: "return", value: undefined } as const];
    const key = keyOf(body);
    if (!cases.has(key)) cases.set(key, { labels: [], body });
    cases.get(key)!.labels.push({ kind: "member", name: member, type });
  }
  return {
    kind: "switch",
    subject: { kind: "this", type },
    cases: [...cases.values()],
    otherwise: [],
    isExhaustive: true,
  };
}
