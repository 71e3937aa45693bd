import { expect, test } from "vitest";
import { connectToThread } from "../../../sandbox/testing/thread.ts";
import { INVOICES } from "../testing/invoices.ts";
import { probeKit } from "./testing/probe-kit.ts";
import { verify } from "./verify.ts";

async function check(definition: string, [from, to] = ["", ""]) {
  const kit = await probeKit(definition);
  expect(kit.generated).toContain(from);
  const generated = kit.generated.replace(from, to);
  return verify({ ...kit, generated }, { timeLimitMs: 20_000 }, connectToThread);
}

test("each table and helper is compared in the class, and as an export if it is one", async () => {
  const checks = await check(INVOICES);
  expect(
    checks.map(({ title, becomes = "itself", verdict }) => `${title} ${verdict}: ${becomes}`),
  ).toEqual([
    "Status agrees: itself",
    "LABELS agrees: StatusInfo.of(…).label",
    "LABELS agrees: itself",
    "LOOKS[…].color agrees: StatusInfo.of(…).tint",
    "LOOKS[…].rank agrees: StatusInfo.of(…).rank",
    "canRefund agrees: StatusInfo.of(…).canRefund()",
    "canRefund agrees: itself",
    "style agrees: StatusInfo.of(…).style()",
  ]);
  expect(checks[1]!.cases.map(({ input }) => input)).toEqual([
    "Status.Open",
    "Status.Paid",
    '"other"',
    "undefined",
    "null",
  ]);
});

test("a fault that shows only for values that are no members is found", async () => {
  const checks = await check(INVOICES, [
    "?? new StatusInfo(value, false)",
    '?? StatusInfo.of("paid")',
  ]);
  const differing = checks.filter(({ verdict }) => verdict === "differs");
  expect(differing.map(({ title }) => title)).toEqual([
    "LABELS",
    "canRefund",
    "canRefund",
    "style",
  ]);
  expect(differing[0]!.cases[0]).toMatchObject({
    input: '"other"',
    raw: "undefined",
    generated: '"Settled"',
  });
});

test("the class is found in a namespace, and when its name was taken", async () => {
  const checks = await check(`declare function send(value: unknown): void;
    export namespace Api {
      export enum Level { Low = "low", High = "high" }
      export const LevelInfo = 1;
      export function isHigh(level: Level) { return level === Level.High; }
    }
    function post() { send(Api.Level); }`);
  expect(checks.filter(({ verdict }) => verdict !== "agrees")).toEqual([]);
  expect(checks.map(({ becomes }) => becomes)).toContain("$LevelInfo.of(…).isHigh()");
});
