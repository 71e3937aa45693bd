import { expect, test } from "vitest";
import { connectToThread } from "../../../sandbox/testing/thread.ts";
import { readMembers } from "../members/read-members.ts";
import { tryOut } from "../testing/try-out.ts";
import { starterCode } from "../try-it/starter-code.ts";
import { probeKit } from "./testing/probe-kit.ts";
import { verify } from "./verify.ts";

const OPTIONS = { timeLimitMs: 20_000 };
const PROJECT = `// @filename: door/index.ts
export enum State { Open = "open", Shut = "shut" }
export const LABELS: Record<State, string> = { [State.Open]: "in", [State.Shut]: "out" };
// @filename: lamp/index.ts
export enum State { On, Off }
const LABELS: Record<State, string> = { [State.On]: "bright", [State.Off]: "dark" };
export const isLit = (state: State): boolean => LABELS[state] === "bright";
// @filename: main.ts
import { LABELS, State } from "./door";
export function sign(state: State): string { return LABELS[state] + "!"; }
console.log("started");
`;

async function verdicts(definition: string, [from, to] = ["", ""]) {
  const kit = await probeKit(definition);
  expect(kit.generated).toContain(from);
  const checks = await verify(
    { ...kit, generated: kit.generated.replace(from, to) },
    OPTIONS,
    connectToThread,
  );
  return { checks, lines: checks.map(({ title, verdict }) => `${title} ${verdict}`) };
}

test("Verify runs all files, and tells apart the names that two of them have", async () => {
  const { checks, lines } = await verdicts(PROJECT);
  const titles = [
    "Console output",
    "State",
    "LABELS",
    "lamp/index.ts:State",
    "lamp/index.ts:LABELS",
    "isLit",
    "sign",
  ];
  expect(lines).toEqual(titles.map((title) => `${title} agrees`));
  expect(checks.at(-1)!.span!.start).toBe(PROJECT.indexOf("sign"));
  expect(checks.some(({ usesStandIns }) => usesStandIns)).toBe(false);
});

test("a fault in one file shows in the file that uses it", async () => {
  const { lines } = await verdicts(PROJECT, ['"out"', '"away"']);
  expect(lines.filter((line) => line.endsWith("differs"))).toEqual([
    "LABELS differs",
    "sign differs",
  ]);
});

test("a stand-in is traced through an import, and a top-level await is waited for", async () => {
  const { checks } = await verdicts(`${PROJECT}// @filename: use.ts
import { shout, late } from "./text";
export const loud = (): string => shout(late);
// @filename: text.ts
import pad from "left-pad";
export const late: string = await Promise.resolve("now");
export function shout(text: string): string { return text + String(pad(text)); }
`);
  expect(checks.find(({ title }) => title === "loud")).toMatchObject({
    verdict: "agrees",
    usesStandIns: true,
  });
});

test("a repository is verified as it is migrated", async () => {
  const { lines } = await verdicts(`${PROJECT}// @filename: package.json\n{}\n`);
  expect(lines).toContain("sign agrees");
  expect(lines.filter((line) => !line.endsWith("agrees"))).toEqual([]);
});

test("Members reads the enums of each file", async () => {
  const grids = await readMembers(await probeKit(PROJECT), OPTIONS, connectToThread);
  expect(grids.map(({ rows }) => rows[1]!.cells[1]!.text)).toEqual(['"out"', '"dark"']);
});

test("Try it loads only the files that it uses", async () => {
  expect((await tryOut(PROJECT, starterCode)).printed).toEqual([
    expect.any(String),
    "Open open in",
    "Shut shut out",
  ]);
  const code = `import { sign } from "./generated";
import { State } from "./generated/door";
console.log(sign(State.Shut));`;
  expect((await tryOut(PROJECT, () => code)).printed).toEqual(["started", "out!"]);
});
