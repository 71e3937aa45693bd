import { expect, test } from "vitest";
import { inProcessCompiler } from "../../../compiler/testing/in-process-worker.ts";
import { combinations, MAX_CASES } from "./combinations.ts";

const compiler = inProcessCompiler();

async function planOf(definition: string) {
  const path = "/definition.ts";
  compiler.setFile(path, definition);
  return (await compiler.request("probes", { path }))!.plan;
}

test("a helper gets every member with every sample of its other parameters", async () => {
  const { probes } = await planOf(`enum E { A, B }
    /** @as check */ function test(e: E, mode: "x" | "y", strict = false) { return strict; }`);
  const { raw, generated, cases } = probes.find(({ title }) => title === "test")!;
  expect(raw).toEqual({ kind: "function", path: ["test"] });
  expect(generated).toEqual({ kind: "method", name: "check" });
  expect(new Set(cases.map((each) => JSON.stringify(each))).size).toBe(2 * 2 * 3);
});

test("a plan survives JSON, also with recursive and generic parameters", async () => {
  const plan = await planOf(`enum E { A }
    interface Tree { kind: E; children: Tree[]; parent?: Tree }
    export function f<T>(tree: Tree, item: T, big: bigint, at: Date, pair: [E, Map<E, Set<string>>]) {}`);
  expect(plan.gaps).toEqual([]);
  expect(plan.probes.map(({ title }) => title)).toEqual(["E", "f"]);
  expect(JSON.parse(JSON.stringify(plan))).toStrictEqual(plan);
});

test("too many combinations give a selection that still has every item", () => {
  const lists = [3000, 50, 2].map((length) => Array.from({ length }, (_, index) => index));
  const chosen = combinations(lists);
  expect(chosen).toHaveLength(3000);
  lists.forEach((list, at) =>
    expect(new Set(chosen.map((each) => each[at])).size).toBe(list.length),
  );
  expect(combinations([lists[1]!, lists[1]!])).toHaveLength(MAX_CASES);
});
