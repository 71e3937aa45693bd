import { expect, test } from "vitest";
import { inProcessCompiler } from "../../../compiler/testing/in-process-worker.ts";
import { layOut, MAX_STATES } from "./layout.ts";
import { withMarks } from "./marks.ts";
import { toMermaid } from "./mermaid.ts";
import { sentenceOf } from "./wording.ts";

const compiler = inProcessCompiler();

async function machinesOf(code: string, declaration = "export enum S { A, B, C }") {
  const path = "/playground/definition.ts";
  compiler.setFile(path, `${declaration}\n${code}`);
  return (await compiler.request("stateMachines", { path })).map(withMarks);
}

const told = (machine) =>
  `${machine.origin}: ${machine.states.map((state) => sentenceOf(state, machine)).join(" ")}`;

test.each([
  [
    "const T: Record<S, S | null> = { [S.A]: S.B, [S.B]: null, [S.C]: S.A };",
    "T: A leads to B. B (dead end). C (unreachable) leads to A.",
  ],
  [
    "const ENDS = [S.C] as const;\nconst T = { [S.A]: [S.B, ...ENDS], [S.B]: new Set([S.B]) };",
    "T: A leads to B; C. B (dead end) leads to B. C (dead end).",
  ],
  [
    `enum On { Stop }
    const ANY = { reset: S.A, go: S.A };
    const T = { [S.A]: { ...ANY, go: S.B, skip: S.B }, [S.B]: new Map([[On.Stop, S.C]]), [S.C]: ANY };`,
    "T: A leads to A on reset; B on go or skip. B leads to C on Stop. C leads to A on reset or go.",
  ],
  [
    `const T = { [S.A]: { label: "a", on: { go: S.B } }, [S.B]: { label: "b", on: { back: S.A } } };`,
    "T.on: A leads to B on go. B leads to A on back. C (unreachable, dead end).",
  ],
  [
    "function next(s: S) { switch (s) { case S.A: return S.B; case S.B: return S.C; } }",
    "next(): A leads to B. B leads to C. C (dead end).",
  ],
  [
    "const T: Record<S, S> = { [S.A]: S.B, [S.B]: S.C, [S.C]: S.A };\nconst next = (s: S) => T[s];",
    "T: A leads to B. B leads to C. C leads to A.",
  ],
  [
    "declare function pick(): S;\nconst T = { [S.A]: S.B, [S.B]: pick() };",
    "T: A leads to B. B (computed). C (dead end).",
  ],
])("%s", async (code, expected) => {
  expect((await machinesOf(code)).map(told)).toEqual([expected]);
});

test("other data, other enums and flags are no machines", async () => {
  const code = `enum O { X } enum F { P = 1 << 0, Q = 1 << 1 }
    const LOOP: any = { again: LOOP };
    const NUMBERS = { [S.A]: 1, [S.B]: 2, [S.C]: LOOP };
    const OTHER = { [S.A]: O.X };
    const MIXED = { [S.A]: S.B, [S.B]: "C" };
    const same = (s: S) => s;
    const IMPLIES = { [F.P]: F.Q };`;
  expect(await machinesOf(code)).toEqual([]);
});

test("an object's members and a table in another file count", async () => {
  const files = `// @filename: s.ts
export const S = { A: "a", B: "b" } as const;
export type S = (typeof S)[keyof typeof S];
// @filename: t.ts
import { S } from "./s";`;
  const machines = await machinesOf(
    "export const T: Record<S, S[]> = { a: [S.B], b: ['a'] };",
    files,
  );
  expect(machines.map(told)).toEqual(["T: A leads to B. B leads to A."]);
});

test("names stay text in Mermaid", async () => {
  const [machine] = await machinesOf(
    `const T = { [S.end]: { "<b>;\\n%%": S['"_x_'], "direction TB": S.end } };`,
    `enum S { end, '"_x_' }`,
  );
  expect(toMermaid(machine)).toBe(`stateDiagram-v2
  direction LR
  state "end" as s0
  state "#34;#95;x#95;" as s1
  s1 : dead end
  [*] --> s0
  s0 --> s1 : #60;b#62;#59;#10;#37;#37;
  s0 --> s0 : direction#32;TB
`);
});

test.each(["LR", "TB"])("a drawing is in view, and a loop touches its state: %s", (direction) => {
  const ring = (length) =>
    withMarks({
      enum: "S",
      origin: "T",
      states: Array.from({ length }, (_, at) => ({
        name: `State${at}`,
        isOpen: false,
        transitions: [at, (at + 1) % length].map((to) => ({ to, events: ["a long event"] })),
      })),
    });
  const { frame, boxes, arrows } = layOut(ring(4), direction);
  const isInView = ({ x, y }) =>
    x > frame.left && x < frame.left + frame.width && y > frame.top && y < frame.top + frame.height;
  expect([boxes.length, arrows.length]).toEqual([4, 9]);
  expect(arrows.flatMap(({ points }) => points).every(isInView)).toBe(true);
  const [{ x, y }] = arrows[1].points;
  const box = boxes[0];
  expect(
    Math.max(Math.abs(x - box.x) - box.width / 2, Math.abs(y - box.y) - box.height / 2),
  ).toBeCloseTo(0, 0);
  expect(layOut(ring(MAX_STATES + 1), direction)).toBeUndefined();
});
