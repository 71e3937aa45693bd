import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { enumsmith, workIn } from "../testing/enumsmith.ts";

const OLD = "export enum Status {\n  Open,\n  Paid,\n}\n";
const INSERTED = OLD.replace("Paid", "Held,\n  Paid");
const PINNED = "export enum Status {\n  Open = 0,\n  Held = 2,\n  Paid = 1,\n}\n";

test("says what breaks, and exits 1", async () => {
  workIn({ "old.ts": OLD, "new.ts": INSERTED });
  expect(await enumsmith("diff old.ts new.ts")).toEqual({
    status: 1,
    stderr: "",
    stdout: `new.ts:4:3 - breaking member-renumbered: Status.Paid was 1 and is now 2. A stored 1 now means Held.
  Breaks: value, json
new.ts:3:3 - harmless member-added: Status.Held was added as 1.

Stored by value: broken by 1 change
Stored by name:  safe
Stored as JSON:  broken by 1 change
Callers:         safe

Run again with --pin to give members their old values back.
`,
  });
});

test.each([
  ["diff old.ts old.ts", 0],
  ["diff old.ts pinned.ts", 0],
  ["diff old.ts new.ts --fail-on name,callers", 0],
  ["diff old.ts new.ts --fail-on json", 1],
  ["diff - new.ts", 1],
  ["diff pinned.ts -", 1],
])("%s exits %i", async (args, status) => {
  workIn({ "old.ts": OLD, "new.ts": INSERTED, "pinned.ts": PINNED });
  expect(await enumsmith(args, [Buffer.from(OLD)])).toMatchObject({ status, stderr: "" });
});

test("prints JSON, with a removal's place in the old file", async () => {
  workIn({ "old.ts": OLD, "new.ts": "export enum Status { Open }" });
  const breaks = ["value", "name", "json", "callers"];
  const message = "Status.Paid was removed. A stored 1 can no longer be read.";
  const place = { file: "old.ts", line: 3, column: 3 };
  expect(JSON.parse((await enumsmith("diff old.ts new.ts --json")).stdout)).toEqual({
    breaks,
    canPin: false,
    findings: [{ code: "member-removed", message, breaks, misreads: false, ...place }],
  });
});

test.each([
  ["LF", (text) => text],
  ["a mark and CRLF", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
])("--pin edits a file with %s, and reports what is left", async (_, saved) => {
  workIn({ "old.ts": OLD, "new.ts": saved(INSERTED) });
  const { status, stdout } = await enumsmith("diff old.ts new.ts --pin");
  expect([status, readFileSync("new.ts", "utf8")]).toEqual([0, saved(PINNED)]);
  expect(stdout).toContain("Status.Held was added as 2.");
});

test("--pin leaves alone a file that it could not write back the same", async () => {
  const bytes = Buffer.from(`\ufeff${INSERTED}`, "utf16le");
  workIn({ "old.ts": OLD, "new.ts": bytes });
  const { status, stderr } = await enumsmith("diff old.ts new.ts --pin");
  expect([status, readFileSync("new.ts")]).toEqual([1, bytes]);
  expect(stderr).toContain("only a file in UTF-8");
});

test.each([
  ["diff old.ts", 2, "Name two files"],
  ["diff - -", 2, "Only one"],
  ["diff old.ts - --pin", 2, "must be a file"],
  ["diff old.ts old.ts --fail-on values", 2, 'Did you mean "value"?'],
  ["diff gone.ts old.ts", 1, "Cannot read gone.ts"],
  ["diff - old.ts", 1, "<stdin>:1:1 - error no-enum"],
  ["diff old.ts bad.ts", 1, "bad.ts:1:14 - error TS1109"],
])("%s gives no verdict", async (args, status, words) => {
  workIn({ "old.ts": OLD, "bad.ts": "enum E { A = }" });
  const stderr = expect.stringContaining(words);
  expect(await enumsmith(args)).toEqual({ status, stdout: "", stderr });
});
