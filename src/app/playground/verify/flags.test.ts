import { expect, test } from "vitest";
import { connectToThread } from "../../../sandbox/testing/thread.ts";
import { readMembers } from "../members/read-members.ts";
import { sampleText } from "./probe-text.ts";
import { probeKit } from "./testing/probe-kit.ts";
import { verify } from "./verify.ts";

const USES = `
  const icons: Partial<Record<P, string>> = { [P.Read]: "r", [P.Write]: "w" };
  export function isAlone(p: P): boolean { return p === P.Read || p === P.Write || p === P.Run; }
  export function iconOf(p: P): string { return icons[p] ?? "?"; }`;
const ENUM = "export enum P { Read = 1 << 0, Write = 1 << 1, Run = 1 << 2, Edit = Read | Write }";
const WIDE = `/** @flags */
  export const P = { Read: 1n << 0n, Write: 1n << 40n, Run: 1n << 70n } as const;
  export type P = (typeof P)[keyof typeof P];
  export function isRun(p: P): boolean { return p === P.Run; }`;

const verdicts = async (kit) =>
  (await verify(kit, {}, connectToThread)).map(({ title, verdict }) => `${title} ${verdict}`);

test("a helper is also called with sets that have no name", async () => {
  const { plan } = await probeKit(ENUM + USES);
  const { cases } = plan.probes.find(({ title }) => title === "isAlone")!;
  expect(cases.map(([set]) => sampleText(set)).sort()).toEqual(
    [
      "P.Read",
      "P.Write",
      "P.Run",
      "P.Edit",
      "0",
      "Read | Run",
      "Write | Run",
      "Read | Write | Run",
    ].sort(),
  );
});

test.each([
  ["a class", ENUM + USES],
  ["plain style", `/** @style plain */\n${ENUM}${USES}`],
  ["bitwise uses", `${ENUM}\nexport function canRun(p: P) { return (p & P.Run) !== 0; }`],
  ["bigints", WIDE],
])("flags agree: %s", async (_, definition) => {
  const found = await verdicts(await probeKit(definition));
  expect(found).toContain("P agrees");
  expect(found.filter((each) => !each.endsWith(" agrees"))).toEqual([]);
});

test("a value that the class makes unsigned is named, and is no difference", async () => {
  const kit = await probeKit("export enum P { A = 1 << 0, B = 1 << 1, Top = 1 << 31, All = ~0 }");
  expect(await verdicts(kit)).toEqual(["P.Top unchecked", "P.All unchecked", "P agrees"]);
  expect(kit.plan.gaps[1].reason).toContain("has -1, which the class reads as 2147483651");
});

test("a fault that only an unnamed set shows is found", async () => {
  const kit = await probeKit(ENUM + USES);
  const generated = kit.generated.replace("this === P.Run", "this.name !== 'Edit'");
  expect(generated).not.toBe(kit.generated);
  expect(await verdicts({ ...kit, generated })).toContain("isAlone differs");
});

test("Members shows each flag's bit, and what a combination holds", async () => {
  const [{ labels, rows }] = await readMembers(await probeKit(ENUM), {}, connectToThread);
  expect(labels).toEqual(["value", "bit", "names"]);
  expect(rows.slice(2).map(({ cells }) => cells.map(({ text }) => text))).toEqual([
    ["4", "2", '["Run"]'],
    ["3", "undefined", '["Read", "Write"]'],
  ]);
});

test("a lean flag set is verified as the whole one is", async () => {
  const kit = await probeKit(ENUM + USES, { lean: true });
  expect(await verdicts(kit)).toEqual(await verdicts(await probeKit(ENUM + USES)));
});
