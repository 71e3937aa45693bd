/** What is folded into a class, beside the code that it replaces. Both are one definition's. */
import { spawnSync } from "node:child_process";
import { generate } from "../src/node/index.ts";
import { compiled, loaderOf } from "./load.ts";
import { timesOf } from "./measure.ts";
import { compareTimes } from "./report.ts";

const CALLS = 50_000;
const USES = {
  "A field, against its table": ["WEIGHTS[item]", 1.25],
  "A method, against its helper": ["rank(item)", 1.25],
  "A method with an argument, against its helper": ["cost(item, i)", 1.25],
  "A yes-or-no method, against its helper": ["(isEarly(item) ? 1 : 0)", 1.25],
  "A rewritten switch": ["inline(i, item)", 1.25],
} as const;

type Loops = Record<`loop${number}`, () => number>;

/** Each use has a loop of its own, over members in an order that no branch predictor learns at once. */
function definition(count: number, isText: boolean, isBeside: boolean): string {
  const names = Array.from({ length: count }, (_, index) => `M${index}`);
  const cases = (body: (index: number) => string): string =>
    names.map((name, index) => `case E.${name}: return ${body(index)};`).join("\n");
  let seed = 1;
  const items = Array.from(
    { length: 256 },
    () => `E.${names[(seed = (seed * 48271) % 0x7fffffff) % count]}`,
  );
  const loops = Object.values(USES).map(
    ([use], index) => `export function loop${index}(): number {
      let sum = 0;
      for (let i = 0; i < ${CALLS}; i++) { const item = ITEMS[i & 255]!; sum = (sum + ${use}) | 0; }
      return sum;
    }`,
  );
  return `enum E { ${names.map((name) => (isText ? `${name} = "${name.toLowerCase()}"` : name)).join()} }
    const WEIGHTS: Record<E, number> = { ${names.map((name, index) => `[E.${name}]: ${index}`).join()} };
    function cost(e: E, kg: number): number { switch (e) { ${cases((index) => `kg * ${index + 2}`)} } }
    function rank(e: E): number { switch (e) { ${cases((index) => `${index * 3}`)} } }
    function isEarly(e: E): boolean { return e === E.M0 || e === E.M1; }
    function inline(kg: number, e: E): number { kg += 1; switch (e) { ${cases((index) => `kg * ${index + 2}`)} } }
    const ITEMS: E[] = [${items.join()}];
    ${isBeside ? `export const row: { e: E } = JSON.parse("{}");` : ""}
    ${loops.join("\n")}`;
}

function compare(count: number, isText: boolean, isBeside: boolean): void {
  const source = definition(count, isText, isBeside);
  const [before, after] = [compiled<Loops>(source)(), loaderOf<Loops>(source, { lean: true })()];
  if (generate(source).enums[0]!.style !== (isBeside ? "plain" : "class"))
    throw new Error("The definition has not got the style that is to be measured.");
  Object.entries(USES).forEach(([what, [use, target]], index) => {
    // Beside the values, a switch stays as it is.
    if (isBeside && use.startsWith("inline")) return;
    const jobs = { ours: after[`loop${index}`]!, rival: before[`loop${index}`]! };
    if (jobs.ours() !== jobs.rival()) throw new Error(`${what}: the results differ.`);
    const { ours, rival } = timesOf(jobs, { calls: CALLS });
    const subject = `${count} ${isText ? "texts" : "numbers"}${isBeside ? ", through `EInfo.of`" : ""}`;
    compareTimes(`${what}: ${subject}`, ours, rival, isBeside ? 2 : target);
  });
}

const [size, kind, place] = process.argv.slice(2);
if (size) compare(Number(size), kind === "texts", place === "beside");
else {
  for (const place of ["class", "beside"])
    for (const shape of [
      ["4", "texts"],
      ["4", "numbers"],
      ["32", "numbers"],
    ])
      spawnSync(process.execPath, [...process.execArgv, process.argv[1]!, ...shape, place], {
        stdio: "inherit",
      });
}
