/** Generated lookups beside a native enum's and other libraries'. Below 1, ours is faster. */
import { Enum } from "enum-plus";
import { Enumify } from "enumify";
import { spawnSync } from "node:child_process";
import ts from "typescript";
import { $enum } from "ts-enum-util";
import { loaderOf } from "./load.ts";
import { timesOf } from "./measure.ts";
import { compareTimes } from "./report.ts";

const CALLS = 50_000;
/** What code must write to refuse an unknown key of a native enum, as the class does. */
const CHECKED: Readonly<Record<string, string>> = {
  fromName: 'typeof E[key] === "number" ? E[key] : undefined',
  fromValue: 'typeof key === "number" && E[key] !== undefined ? key : undefined',
};

/**
 * Each loop is compiled on its own, so that no rival's types slow another's call site. The enum is
 * a constant around it, as an import is.
 */
function loop(expression: string, subject: unknown, keys: readonly unknown[]): () => unknown {
  return new Function(
    "subject",
    "keys",
    `const E = subject;
    return () => {
      let found = 0;
      for (let i = 0; i < ${CALLS}; i++) {
        const key = keys[i & 255];
        if ((${expression}) !== undefined) found++;
      }
      if (found !== ${CALLS}) throw new Error("A lookup failed.");
    };`,
  )(subject, keys) as () => unknown;
}

function compare(count: number): void {
  const names = Array.from({ length: count }, (_, index) => `Member${index}`);
  const source = `enum E { ${names.join()} }`;
  const native = new Function(`${ts.transpile(source)}; return E;`)() as Record<string, number>;
  const { E } = loaderOf<{ E: unknown }>(source)();
  class Enumified extends Enumify {}
  for (const name of names) Object.assign(Enumified, { [name]: new Enumified() });
  Enumified.closeEnum();
  const [wrapped, plus] = [
    $enum(native),
    Enum(Object.fromEntries(names.map((name, value) => [name, value]))),
  ];

  const values = Array.from({ length: 256 }, (_, index) => (index * 97) % count);
  const lookups = {
    fromName: [
      values.map((value) => names[value]),
      "E.enumValueOf(key)",
      "E.getValueOrThrow(key)",
      "E.named[key]",
    ],
    fromValue: [values, "E.enumValues[key]", "E.getKeyOrThrow(key)", "E.key(key)"],
  } as const;
  for (const [name, [keys, enumify, util, enumPlus]] of Object.entries(lookups)) {
    const { ours, ...rivals } = timesOf(
      {
        ours: loop(`E.${name}(key)`, E, keys),
        "a native enum that checks": loop(CHECKED[name]!, native, keys),
        "a native enum that does not": loop("E[key]", native, keys),
        enumify: loop(enumify, Enumified, keys),
        "ts-enum-util": loop(util, wrapped, keys),
        "enum-plus": loop(enumPlus, plus, keys),
      },
      { calls: CALLS },
    );
    for (const [rival, time] of Object.entries(rivals)) {
      const atMost = rival.endsWith("checks") ? 1.25 : undefined;
      compareTimes(`${count} members, ${name}: against ${rival}`, ours, time, atMost);
    }
  }
}

/** The unfavourable case: text is found in a `Map`. */
function compareTexts(count: number): void {
  const names = Array.from({ length: count }, (_, index) => `Member${index}`);
  const { E } = loaderOf<{ E: unknown }>(
    `enum E { ${names.map((name) => `${name} = "${name}"`).join()} }`,
  )();
  const keys = JSON.parse(
    JSON.stringify(Array.from({ length: 256 }, (_, index) => names[(index * 97) % count])),
  ) as string[];
  const { ours, rival } = timesOf(
    {
      ours: loop("E.fromValue(key)", E, keys),
      rival: loop("E.has(key) ? key : undefined", new Set(names), keys),
    },
    { calls: CALLS },
  );
  compareTimes(
    `${count} texts, fromValue: against a \`Set\` of a native enum's values`,
    ours,
    rival,
    1.25,
  );
}

const [size, kind] = process.argv.slice(2);
if (size) (kind === "texts" ? compareTexts : compare)(Number(size));
else {
  for (const shape of [["8"], ["250"], ["8", "texts"]])
    spawnSync(process.execPath, [...process.execArgv, process.argv[1]!, ...shape], {
      stdio: "inherit",
    });
}
