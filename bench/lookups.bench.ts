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

/** Each loop is compiled on its own, so that no rival's types slow another's call site. */
function loop(expression: string, E: unknown, keys: readonly unknown[]): () => unknown {
  const run = new Function(
    "E",
    "keys",
    `let found = 0;
    for (let i = 0; i < ${CALLS}; i++) {
      const key = keys[i & 255];
      if ((${expression}) !== undefined) found++;
    }
    if (found !== ${CALLS}) throw new Error("A lookup failed.");`,
  );
  return () => run(E, keys);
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
        "a native enum": loop("E[key]", native, keys),
        enumify: loop(enumify, Enumified, keys),
        "ts-enum-util": loop(util, wrapped, keys),
        "enum-plus": loop(enumPlus, plus, keys),
      },
      { calls: CALLS },
    );
    for (const [rival, time] of Object.entries(rivals)) {
      const atMost = rival === "a native enum" ? 1.25 : 1;
      compareTimes(`${count} members, ${name}: against ${rival}`, ours, time, atMost);
    }
  }
}

const [size] = process.argv.slice(2);
if (size) compare(Number(size));
else {
  for (const count of ["8", "250"])
    spawnSync(process.execPath, [...process.execArgv, process.argv[1]!, count], {
      stdio: "inherit",
    });
}
