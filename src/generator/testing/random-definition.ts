/** Random definitions: an enum, its tables and helpers, and code that uses them for every member. */
import fc from "fast-check";
import { BORDERS, HARMLESS } from "./borders.ts";
import { randomStatement } from "./random-uses.ts";

// The names are out of alphabetical order, so that sorting by name shows.
const NAMES = ["Delta", "Alpha", "Omega", "Beta"];
const VALUES = { number: [0, 1, 2, 10, -1, 7], string: ["", "a", "b", "Alpha", "z z", "0"] };

const STRAYS = `
  for (const stray of JSON.parse('[99, "1", "zz", null]') as E[])
    console.log(LABELS[stray], HINTS[stray], BONUSES.get(stray), isSpecial(stray), weight(stray));`;

const kinds = ["number", "string"] as const;

const definitions = (crossings: string[]): fc.Arbitrary<string> =>
  fc.oneof(
    ...kinds.flatMap((kind) =>
      [2, 3, 4].map((size) => definitionOf(kind, NAMES.slice(0, size), crossings)),
    ),
  );

export const randomDefinition: fc.Arbitrary<string> = definitions(Object.values(HARMLESS));

/** Values get in or out in a way that no rewrite can follow, and unknown ones reach the helpers. */
export const randomLeakyDefinition: fc.Arbitrary<string> = definitions(
  Object.values(BORDERS).flatMap((border) => [border, border + STRAYS]),
);

function definitionOf(
  kind: "number" | "string",
  names: string[],
  crossings: string[],
): fc.Arbitrary<string> {
  const size = { minLength: names.length, maxLength: names.length };
  const some = fc.shuffledSubarray(names, { minLength: 1 });
  const choices = fc.record({
    values: fc.shuffledSubarray<number | string>(VALUES[kind], size),
    tag: fc.constantFrom("", "", "", "", "/** @style plain */"),
    order: fc.shuffledSubarray(names, size),
    hinted: some,
    rewarded: some,
    special: some,
    cased: fc.shuffledSubarray(names, { minLength: 1, maxLength: names.length - 1 }),
    fallsThrough: fc.boolean(),
    crossing: fc.constantFrom(...crossings),
    statements: fc.array(randomStatement(names, kind), {
      minLength: 1,
      maxLength: 10,
      size: "max",
    }),
  });
  return choices.map(
    ({
      values,
      tag,
      order,
      hinted,
      rewarded,
      special,
      cased,
      fallsThrough,
      crossing,
      statements,
    }) => {
      const rows = (keys: string[], cell: (name: string, index: number) => string) =>
        keys.map((name, index) => `[E.${name}]: ${cell(name, index)}`).join(", ");
      const cases = cased.map((name, index) =>
        fallsThrough && index === 0
          ? `case E.${name}:`
          : `case E.${name}: return base + ${index} + LABELS[e].length;`,
      );
      return `${tag}
enum E { ${names.map((name, index) => `${name} = ${JSON.stringify(values[index])}`).join(", ")} }
const LABELS: Record<E, string> = { ${rows(order, (name) => `"the ${name}"`)} };
const HINTS: Partial<Record<E, string>> = { ${rows(hinted, (_, index) => `"${"!".repeat(index)}"`)} };
const FOLLOWERS: Record<E, E> = { ${rows(names, (_, index) => `E.${order[index]}`)} };
const ROWS = { ${rows(order, (name, index) => `{ size: ${index}, tag: "${name[0]}" }`)} };
const BONUSES = new Map<E, number>([${rewarded.map((name, index) => `[E.${name}, ${index}]`).join(", ")}]);
function weight(e: E, base = 100): number {
  switch (e) { ${cases.join(" ")} default: return e ? base : -base; }
}
function advance(e: E, steps: number): E { return steps > 0 ? advance(FOLLOWERS[e], steps - 1) : e; }
const isSpecial = (e: E) => ${special.map((name) => `e === E.${name}`).join(" || ")};
function describe(e: E): string { return \`\${e}:\${weight(e)}:\${isSpecial(e)}\`; }

type Raw = ${kind};
const all: E[] = [${names.map((name) => `E.${name}`).join(", ")}];
let calls = 0;
let current: E = E.${names[0]};
const next = (): E => all[calls++ % all.length]!;
/** @keep */
const wide = (e: E): E => e;
/** @keep */
function seen(e: E): E { console.log("seen", e, calls++); return e; }
const tally = { ${rows(names, () => "0")} };
tally[current] = 1;

async function use(count: number, e: E, other: E, optional: E | undefined, nullable: E | null) {
  const row: { kind: E; extra?: E | undefined } = { kind: other, extra: optional };
  const absent = count % 3 ? row : undefined;
  const [word, isEven, raw]: [string, boolean, Raw] = ["Alpha", count % 2 === 0, ${JSON.stringify(values[0])}];
  ${statements.join("\n  ")}
}
export async function main(): Promise<void> {
  let count = 0;
  for (const e of all) {
    for (const other of all) await use(count++, e, other, count % 3 ? other : undefined, count % 4 ? e : null);
  }
  const [member, raw] = [all[0]!, ${JSON.stringify(values[0])}];
  ${crossing}
  console.log(current, calls, JSON.stringify(tally));
}
`;
    },
  );
}
