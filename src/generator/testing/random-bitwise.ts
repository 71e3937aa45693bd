/** Random definitions with a flag set `E`, and bitwise code that runs for several of its sets. */
import fc from "fast-check";
import { fromGrammar } from "./random-uses.ts";

const NAMES = ["Delta", "Alpha", "Omega", "Beta"];

/** `$zero` is `0` or `0n`. `$set` is typed as the enum, and `$bits` may be typed as a number. */
const LEAVES = {
  set: ["e", "other", "row.kind", "next()"],
  bits: ["e", "other", "row.kind", "next()", "$name", "$name", "BOTH"],
  maybe: ["optional", "row.extra"],
  truth: ["isEven"],
  text: ["word"],
};

const FORMS = {
  set: ["seen($bits)", "(current = $bits)", "($maybe ?? $set)", "($bits as E)", "(e || $set)"],
  bits: [
    "$set",
    "($bits | $bits)",
    "($bits | $bits | $name)",
    "($bits & $bits)",
    "($bits ^ $bits)",
    "($bits & ~$bits)",
    "(~$name & $bits)",
    "($bits | ($truth ? $name : $zero))",
    "(($maybe ?? $zero) | $bits)",
    "($truth ? $bits : $bits)",
    "(current |= $bits)",
    "(row.kind ^= $bits)",
    "(current &= ~$bits)",
    "toggled($bits)",
    "all.reduce((sum, each) => sum ^ (each & $name), $zero)",
    "(await $set)",
  ],
  maybe: ["($truth ? $set : undefined)", "all.find((each) => each & $name)", "(optional && $set)"],
  truth: [
    "(($bits & $bits) !== $zero)",
    "(($bits & $name) === $zero)",
    "(($bits & $bits) > $zero)",
    "(($bits & other) === other)",
    "((current & $bits) !== current)",
    "(current === ($bits & current))",
    "!($bits & $bits)",
    "!!($bits & ~$bits)",
    "Boolean($bits)",
    "!$set",
    "!$maybe",
    "($set === $zero)",
    "($maybe !== $zero)",
    "($bits === $set)",
    "($set !== $name)",
    "($maybe === $set)",
    "($bits < $bits)",
    "!($bits & $name && $truth)",
    "!($bits & $name || $maybe)",
    "all.includes(other)",
    "grants($bits, $bits)",
  ],
  text: [
    "`<${$bits}|${$maybe}>`",
    "$bits.toString(2)",
    "String(~$bits)",
    "String($bits & $bits && $text)",
    "String($bits & $name && $truth && $text)",
    "String(($truth ? $name : $zero) && $text)",
    "String(await ($truth ? $bits : $zero))",
    'String($bits & $bits || "none")',
    "all.join()",
    '(HINTS.get($bits) ?? "no hint")',
  ],
};

const STATEMENTS = [
  "console.log($bits, $maybe);",
  "console.log($truth, $text);",
  "console.log($truth, $truth);",
  "if ($bits & $bits) console.log($truth); else console.log($text);",
  "{ const kept = $bits; console.log(kept === $set, !(kept & $name)); }",
  "{ let sum = $zero; if ($truth) sum |= $bits; sum ^= $name; console.log(grants(sum, e)); }",
  "{ const some = $truth ? $name : $zero; console.log(some, grants(e, some), [some].join()); }",
  "{ const sum: E = all.reduce((sum, each) => sum | (each & $name), $zero); console.log(sum); }",
  "{ let typed: E = $zero; typed |= $bits; typed &= $bits; console.log(typed); }",
  "{ let plain: Raw = $bits; plain |= $bits; console.log(plain & $name); }",
  "{ const mask = ~$name; let masked = e; masked &= mask; console.log(masked); }",
  "{ const box = { kind: $bits }; box.kind |= $name; console.log(box.kind); }",
  "switch ($set) { case $name: console.log($text); break; default: console.log($truth); }",
  'switch ($bits | e) { case BOTH: console.log("both"); break; case $zero: console.log("none"); }',
];

/** The positions of the flags, and further members. The last three can differ from the raw values. */
const SHAPES: { bits: number[]; more: string; isBig?: boolean }[] = [
  { bits: [0, 1, 2, 3], more: "" },
  { bits: [4, 0, 30, 7], more: "None = 0, Pair = Delta | Omega" },
  { bits: [2, 1, 0, 9], more: "None = 0, All = Delta | Alpha | Omega | Beta" },
  { bits: [0, 33, 64, 100], more: "", isBig: true },
  { bits: [0, 1, 2, 3], more: "", isBig: true },
  { bits: [0, 31, 2, 3], more: "None = 0" },
  { bits: [0, 1, 2, 3], more: "All = ~0" },
];

export const randomFlagsDefinition: fc.Arbitrary<string> = fc.oneof(
  ...SHAPES.map((shape, index) => ({ arbitrary: definitionOf(shape), weight: index < 4 ? 5 : 1 })),
);

function definitionOf({ bits, more, isBig }: (typeof SHAPES)[number]): fc.Arbitrary<string> {
  const n = isBig ? "n" : "";
  const names = [...NAMES, ...(more.match(/\w+(?= =)/g) ?? [])].map((name) => `E.${name}`);
  const statement = fromGrammar(STATEMENTS, { ...LEAVES, name: names, zero: [`0${n}`] }, FORMS);
  const flags = NAMES.map(
    (name, index) => `${name}${isBig ? ":" : " ="} 1${n} << ${bits[index]}${n}`,
  );
  const declaration = isBig
    ? `const E = { ${flags.join(", ")} } as const;\ntype E = (typeof E)[keyof typeof E];`
    : `enum E { ${[...flags, more].join(", ")} }`;
  const choices = fc.record({
    tag: fc.constantFrom("", "", "", "", "", "", "/** @style plain */"),
    statements: fc.array(statement, { minLength: 1, maxLength: 6, size: "max" }),
  });
  return choices.map(
    ({ tag, statements }) => `${tag}
${declaration}
const HINTS = new Map<E, string>([[E.Alpha, "alpha"], [E.Beta, "beta"]]);
const BOTH = E.Delta | E.Alpha;
function grants(set: E, asked: E): boolean { return (set & asked) === asked; }
function toggled(set: E) { return set ^ E.Omega; }

type Raw = ${isBig ? "bigint" : "number"};
const all: E[] = [E.Alpha & E.Beta, E.Alpha, BOTH, E.Alpha | E.Delta, E.Omega | E.Beta, E.Beta];
let calls = 0;
let current: E = E.Delta;
const next = (): E => (current = all[calls++ % all.length]!);
/** @keep */
function seen(e: E): E { console.log("seen", !(e & E.Delta), calls++); return e; }

async function use(count: number, e: E, other: E, optional: E | undefined) {
  const row: { kind: E; extra?: E | undefined } = { kind: other, extra: optional };
  const [word, isEven]: [string, boolean] = ["Alpha", count % 2 === 0];
  ${statements.join("\n  ")}
}
export async function main(): Promise<void> {
  let count = 0;
  for (const e of all) {
    for (const other of all) await use(count++, e, other, count % 3 ? other : undefined);
  }
  console.log(!(current & E.Alpha), calls);
}
`,
  );
}
