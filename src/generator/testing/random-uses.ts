/** Random, well-typed uses of an enum `E`, for the definitions in random-definition.ts. */
import fc from "fast-check";

/** What an expression gives. `maybe` is `E | undefined`, and `nullable` is `E | null`. */
type Sort = "member" | "maybe" | "nullable" | "number" | "text" | "truth" | "list";

/** `$sort` stands for an expression of that sort. `$name` is a member, such as `E.A`. */
const LEAVES: Record<Sort, string[]> = {
  member: ["e", "other", "row.kind", "next()", "wide($name)"],
  maybe: ["optional", "row.extra", "absent?.kind"],
  nullable: ["nullable"],
  number: ["count", "calls"],
  text: ["word"],
  truth: ["isEven"],
  list: ["all", "[e, other]", "[$name, e]"],
};

const FORMS: Record<Sort, string[]> = {
  member: [
    "seen($member)",
    "($truth ? $member : $name)",
    "($maybe ?? $member)",
    "($nullable ?? $name)",
    "(e || $member)",
    "(optional || $member)",
    "(other && $member)",
    "FOLLOWERS[$member]",
    "advance($member, $number % 3)",
    "(current = $member)",
    "($member satisfies E)",
    "(await $member)",
  ],
  maybe: [
    "($truth ? $member : undefined)",
    "$list.find((each) => each !== other)",
    "$list.find((each) => each)",
    "$list.at($number)",
    "(optional && $member)",
    "(optional || $maybe)",
  ],
  nullable: ["($truth ? null : $member)", "(optional ?? nullable)", "(nullable && $member)"],
  number: [
    "weight($member)",
    "weight($member, $number)",
    "ROWS[$member].size",
    "(BONUSES.get($member) ?? -1)",
    "$list.indexOf($member)",
    "$list.filter(Boolean).length",
    "tally[$member]++",
    "($number + $number)",
    "String($member).length",
  ],
  text: [
    "LABELS[$member]",
    "(HINTS[$member] ?? $text)",
    "ROWS[$member].tag",
    "describe($member)",
    "`<${$member}|${$maybe}|${$nullable}>`",
    "($text + $member)",
    "(typeof $maybe)",
    "$member.toString()",
    "$list.join()",
    "$list.map(describe).join()",
    "$list.map(String).join()",
    "JSON.stringify({ [$member]: $maybe, list: $list })",
    'String($member || "falsy")',
    'String($nullable && "truthy")',
    'String($maybe ?? "absent")',
  ],
  truth: [
    "!$member",
    "!$maybe",
    "Boolean($nullable)",
    "($member === $member)",
    "($maybe !== $name)",
    "($maybe == $nullable)",
    "($member < $member)",
    "($member >= $name)",
    "($member === raw)",
    "($member in HINTS)",
    "BONUSES.has($member)",
    "isSpecial($member)",
    "$list.includes($member)",
    "new Set($list).has($member)",
    "!($member && $truth)",
    "!($maybe || $truth)",
  ],
  list: [
    "[...$list, $member]",
    "$list.map((each) => FOLLOWERS[each])",
    "$list.filter((each) => isSpecial(each))",
  ],
};

const BY_KIND: Record<"number" | "string", Partial<Record<Sort, string[]>>> = {
  number: {
    number: ["($member * 2)", "(-$member)", "Math.max(...$list)", "($member - $member)"],
    text: [
      "E[$member]",
      '(E[$number] ?? "none")',
      "Object.keys(E).filter((key) => isNaN(+key)).join()",
    ],
    truth: ["($number in E)"],
    list: ["[...$list].sort((a, b) => a - b)"],
  },
  string: {
    number: ["$member.length"],
    text: [
      "$member.toUpperCase()",
      "Object.keys(E).join()",
      "Object.entries(E).map(([key, each]) => key + each).join()",
    ],
    truth: ["($text in E)"],
    list: ["Object.values(E)"],
  },
};

const STATEMENTS = [
  "console.log($member, $maybe, $nullable);",
  "console.log($number, $text, $truth);",
  "console.log($text, $list);",
  "if ($maybe) console.log($text); else console.log($number);",
  "{ const kept = $member; console.log(kept, kept === $member); }",
  "{ let changed = $name; if ($truth) changed = $member; console.log(changed); }",
  "{ const plain: Raw | undefined = $maybe; console.log(plain); }",
  "{ const box = { kind: $name }; box.kind = $member; console.log(box.kind); }",
  "{ const { size, tag } = ROWS[$member]; console.log(size, tag); }",
  "switch ($member) { case $name: console.log($text); break; default: console.log($number); }",
  'switch ($maybe) { case undefined: console.log("none"); case $name: console.log($truth); }',
  "for (const item of $list) console.log(item, LABELS[item]);",
];

export function randomStatement(names: string[], kind: "number" | "string"): fc.Arbitrary<string> {
  const forms = Object.entries(FORMS).map(([sort, own]) => [
    sort,
    [...own, ...(BY_KIND[kind][sort] ?? [])],
  ]);
  const leaves = { ...LEAVES, name: names.map((name) => `E.${name}`) };
  return fromGrammar(STATEMENTS, leaves, Object.fromEntries(forms));
}

type Templates = Record<string, string[]>;

/** One of the statements, with each `$sort` filled by forms, two deep, and then by leaves. */
export function fromGrammar(
  statements: string[],
  leaves: Templates,
  forms: Templates,
): fc.Arbitrary<string> {
  const known = new Map<string, fc.Arbitrary<string>>();

  function filled(templates: string[], depth: number): fc.Arbitrary<string> {
    return fc.oneof(
      ...templates.map((template) => {
        const pieces = template.split(/\$(\w+)/);
        const parts = pieces.map((piece, index) =>
          index % 2 ? expression(piece, depth) : fc.constant(piece),
        );
        return fc.tuple(...parts).map((texts) => texts.join(""));
      }),
    );
  }

  function expression(sort: string, depth: number): fc.Arbitrary<string> {
    const key = `${sort} ${depth}`;
    if (!known.has(key)) {
      const leaf = filled(leaves[sort], 0);
      known.set(
        key,
        depth === 0 || !forms[sort]
          ? leaf
          : fc.oneof(leaf, { arbitrary: filled(forms[sort], depth - 1), weight: 2 }),
      );
    }
    return known.get(key)!;
  }

  return filled(statements, 2);
}
