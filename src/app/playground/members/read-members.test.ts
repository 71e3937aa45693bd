import { expect, test } from "vitest";
import { connectToThread } from "../../../sandbox/testing/thread.ts";
import { INVOICES } from "../testing/invoices.ts";
import { probeKit } from "../verify/testing/probe-kit.ts";
import { MAX_ROWS, readMembers } from "./read-members.ts";

const read = async (definition: string) =>
  readMembers(await probeKit(definition), {}, connectToThread);

async function lines(definition: string) {
  const [{ labels, rows }] = (await read(definition)) as [Awaited<ReturnType<typeof read>>[0]];
  return [labels, ...rows.map(({ cells }) => cells.map(({ text }) => text))].map((each) =>
    each.join(" | "),
  );
}

const OPS = `enum Op {
    /** @display Plus */
    Add,
    Div,
  }
  type Additive = Op.Add;
  const OP_SIGNS: Partial<Record<Op, string>> = { [Op.Add]: "+" };
  function inverse(op: Op): Op { if (op === Op.Div) throw new RangeError("none"); return Op.Div; }
  function unit(op: Op.Div, scale = 3): number { return scale; }
  function apply(op: Op, left: number): number { return left; }`;

test("a class shows its fields and the methods that need no argument", async () => {
  const [head, ...rows] = await lines(OPS);
  expect(head).toMatch(/^value \| displayName \| sign \| inverse\(\) \| unit\(\)/);
  expect(head).not.toContain("apply");
  expect(rows[0]).toMatch(/^0 \| "Plus" \| "\+" \| Op.Div \| n\/a/);
  expect(rows[1]).toMatch(/^1 \| "Div" \| undefined \| throws RangeError: none \| 3/);
});

test("a group's guard is a column", async () => {
  expect(await lines("enum Op { Add, Sub, Div } type Additive = Op.Add | Op.Sub;")).toEqual([
    "value | isAdditive()",
    "0 | true",
    "1 | true",
    "2 | false",
  ]);
});

test("plain style shows the tables and helpers that stayed", async () => {
  expect(await lines(`/** @style plain */ ${OPS}`)).toEqual([
    "value | displayName | OP_SIGNS | inverse() | unit()",
    '0 | "Plus" | "+" | 1 | n/a',
    '1 | "Div" | undefined | throws RangeError: none | 3',
  ]);
});

test("a class beside the values shows its fields and methods", async () => {
  expect(await lines(INVOICES)).toEqual([
    "value | label | tint | rank | style()",
    '"open" | "To pay" | "red" | 1 | "color: red"',
    '"paid" | "Settled" | "green" | 2 | "color: green"',
  ]);
});

test("a long enum is cut short and counted", async () => {
  const names = Array.from({ length: MAX_ROWS + 1 }, (_, index) => `M${index}`);
  const [grid] = await read(`enum E { ${names.join()} }`);
  expect([grid!.rows.length, grid!.count]).toEqual([MAX_ROWS, MAX_ROWS + 1]);
});

test("code that throws as it loads is reported", async () => {
  await expect(read(`enum E { A } throw new Error("early");`)).rejects.toThrow(/failed.*early/);
});
