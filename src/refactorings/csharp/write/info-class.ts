/** The class beside the values. It stands in projects of any age, so it needs only C# 9 and no new library. */
import { braces, call, documented } from "../../../generator/6-emit/csharp/layout.ts";
import type { Moved } from "../../../generator/6-emit/csharp/replacement.ts";
import {
  indented,
  joined,
  lines,
  paragraphs,
  type Code,
} from "../../../generator/base/model/code.ts";
import { print } from "../../../generator/base/model/print.ts";
import { isObsolete, type EnumMember } from "../enums.ts";
import type { Home } from "../fold/plan.ts";
import { accessOf } from "../program/program.ts";
import type { Contents } from "./contents.ts";

export function infoClassOf(
  home: Home,
  { questions, moved }: Contents,
): { code: Code; usings: string[] } {
  const { symbol } = home.subject;
  const isForeign = home.beside !== symbol;
  const subject = symbol.outer && isForeign ? symbol.fullName : home.subject.nameNode.text;
  const { name, items } = home;
  const asks = questions.length > 0;
  const isOpen = items.some(({ access }) => access === "public");
  const own = accessOf(home.subject.symbol);
  const access = isForeign ? "internal" : own === "public" && !isOpen ? "internal" : own;
  const tellsKnown = asks && /\bIsKnown\b/.test(print(moved.map(({ code }) => code)).text);
  const those = (kind: Moved["kind"]): Code[] =>
    moved
      .filter((each) => each.kind === kind)
      .sort((a, b) => rankOf(a) - rankOf(b))
      .map(({ code }) => code);
  const of = lines(
    "/// <summary>Finds what a value decides.</summary>",
    '/// <param name="value">Any value, also one that is no member.</param>',
    "/// <returns>Its answers.</returns>",
    `public static ${name} Of(${subject} value)${asks ? "\n  => _members.TryGetValue(value, out var info) ? info : new(value);" : " => new(value);"}`,
  );
  const body = paragraphs(
    ...those("field"),
    asks && answers(home, { questions }, subject),
    lines(...questions.map(({ type, field }) => `private readonly ${type} ${field};`)),
    constructors(home, { questions }, subject, tellsKnown),
    documented("Gets the plain value.", `public ${subject} Value { get; }`),
    ...those("property"),
    tellsKnown && "private bool IsKnown { get; }",
    of,
    ...those("method"),
  );
  const code = documented(
    `What each <see cref="${subject}"/> decides.`,
    braces(`${access} sealed class ${name}`, body),
  );
  const usings = [
    ...(asks ? ["System", "System.Collections.Generic", "System.Linq"] : []),
    ...(isForeign && symbol.namespace ? [symbol.namespace] : []),
  ];
  return { code, usings };
}

/** The order that StyleCop asks for. */
function rankOf({ access, isStatic }: Moved): number {
  return (access === "public" ? 0 : 2) + (isStatic ? 0 : 1);
}

/** The switch has no arm for the rest, so the compiler names a member that has no answers. */
function answers(
  { subject: { members, entries }, name, beside }: Home,
  { questions }: Pick<Contents, "questions">,
  subject: string,
): Code {
  const arm = (member: EnumMember): Code => {
    const given = [
      "member",
      ...questions.map(({ parameter, answerOf }) => [`${parameter}: `, answerOf(member)]),
    ];
    const head = `${subject}.${member.identifier} => new(`;
    const flat = print([head, joined(given, ", ")]).text;
    return flat.length < 106 && !flat.includes("\n")
      ? [head, joined(given, ", "), "),"]
      : [head, indented(["\n", joined(given, ",\n")]), "),"];
  };
  const codes = `CS8524${entries.some(isObsolete) ? ", CS0612, CS0618" : ""}`;
  const all = beside.file.project.isModern
    ? `Enum.GetValues<${subject}>()`
    : `((${subject}[])Enum.GetValues(typeof(${subject})))`;
  const hasTwins =
    entries.length > members.length || entries.some(({ value }) => value === undefined);
  return lines(
    `#pragma warning disable ${codes} // Only members come here. One without an arm is still reported.`,
    [
      `private static readonly Dictionary<${subject}, ${name}> _members = ${all}`,
      indented([
        hasTwins && "\n.Distinct()",
        braces(`\n.Select<${subject}, ${name}>(member => member switch`, ...members.map(arm)),
        ")\n.ToDictionary(info => info.Value);",
      ]),
    ],
    `#pragma warning restore ${codes}`,
  );
}

function constructors(
  { name }: Home,
  { questions }: Pick<Contents, "questions">,
  subject: string,
  tellsKnown: boolean,
): Code {
  const value = `${subject} value`;
  const bare = braces(
    `private ${name}(${value})`,
    "Value = value;",
    ...questions.filter(({ type }) => needsValue(type)).map(({ field }) => `${field} = default!;`),
  );
  if (questions.length === 0) return bare;
  const parameters = [value, ...questions.map(({ type, parameter }) => `${type} ${parameter}`)];
  const whole = braces(
    call(`private ${name}`, parameters),
    "Value = value;",
    tellsKnown && "IsKnown = true;",
    ...questions.map(({ field, parameter }) => `${field} = ${parameter};`),
  );
  return paragraphs(bare, whole);
}

/** The compiler asks a constructor to set each field that may not be `null`. */
function needsValue(type: string): boolean {
  return !/\?$|^(bool|char|s?byte|u?short|u?int|u?long|float|double|decimal)$/.test(type);
}
