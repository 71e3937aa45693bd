import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readLink } from "../share/link.ts";
import { parseRoute } from "../share/route.ts";
import { fakeBrowser } from "../share/testing/fake-browser.ts";
import { readProgressFile, writeProgressFile } from "./progress-file.ts";
import { applyImport, lessonFormat, openProgress, planImport } from "./progress.ts";

const SAMPLE = readFileSync(new URL("samples/progress-v1.json", import.meta.url), "utf8");
const RECORDS = [
  {
    id: "what-an-enum-is",
    passed: true,
    hints: 1,
    attempt: "// Café, 3 €\nexport enum Priority { Low }\n",
  },
  { id: "not-in-this-course", passed: false, hints: 2 },
];

describe("the progress file", () => {
  test("version 1 is read and written", () => {
    expect(readProgressFile(Buffer.from(SAMPLE))).toEqual({ records: RECORDS });
    expect(JSON.parse(writeProgressFile(RECORDS))).toEqual(JSON.parse(SAMPLE));
  });

  test.each([
    ["a byte-order mark and CRLF", Buffer.from(`\ufeff${SAMPLE.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", Buffer.from(`\ufeff${SAMPLE}`, "utf16le")],
  ])("survives %s", (_, bytes) => {
    expect(readProgressFile(bytes)).toEqual({ records: RECORDS });
  });

  const seeded = { seed: 3, numRuns: 300 };

  test("gives back any records", () => {
    const text = fc.string({ unit: "binary" });
    const record = fc.record(
      { id: text, passed: fc.boolean(), hints: fc.nat(), attempt: text },
      { requiredKeys: ["id", "passed", "hints"] },
    );
    const roundTrip = fc.property(
      fc.uniqueArray(record, { selector: ({ id }) => id }),
      (records) => {
        expect(readProgressFile(Buffer.from(writeProgressFile(records)))).toEqual({ records });
      },
    );
    fc.assert(roundTrip, seeded);
  });

  test("once damaged, is refused with a reason or holds only sound records", () => {
    const bytes = Buffer.from(SAMPLE);
    const place = fc.nat(bytes.length - 1);
    const field = fc.constantFrom("id", "passed", "hints", "attempt");
    const damaged = fc.oneof(
      fc.uint8Array(),
      place.map((end) => bytes.subarray(0, end)),
      fc.tuple(place, fc.nat(255)).map(([at, byte]) => bytes.with(at, byte)),
      fc
        .tuple(field, fc.jsonValue())
        .map(([key, value]) => Buffer.from(writeProgressFile([{ ...RECORDS[0], [key]: value }]))),
    );
    const isSafe = fc.property(damaged, (file) => {
      const reading = readProgressFile(file);
      if (reading.problem !== undefined) return void expect(reading.problem).toMatch(/\w.*\.$/s);
      for (const { id, passed, hints, attempt = "" } of reading.records) {
        expect([id, passed, attempt].map((each) => typeof each)).toEqual([
          "string",
          "boolean",
          "string",
        ]);
        expect(Number.isInteger(hints) && hints >= 0).toBe(true);
      }
    });
    fc.assert(isSafe, seeded);
  });

  test.each([
    ["", "It is empty"],
    [SAMPLE.slice(0, 90), "not valid JSON"],
    ["null", "not a progress file"],
    ['{ "name": "a-package", "version": 1 }', "not a progress file"],
    [SAMPLE.replace('"version": 1', '"version": 2'), "newer version of Enumsmith (format 2)"],
    [SAMPLE.replace('"version": 1', '"version": "1"'), '"version" must be'],
    [SAMPLE.replace('"lessons"', '"other"'), '"lessons" must be a list'],
    [SAMPLE.replace("false", '"no"'), 'entry 2 of "lessons", "passed" must be true or false'],
    [SAMPLE.replace('"hints": 1', '"hints": -1'), 'entry 1 of "lessons", "hints"'],
    [SAMPLE.replace(/"\/\/.*"/, "5"), '"attempt" must be text'],
    [SAMPLE.replace("not-in-this-course", "what-an-enum-is"), "comes a second time"],
    [Buffer.from(SAMPLE, "latin1"), "not UTF-8"],
    [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0, 0, 0]), "not a text file"],
    [" ".repeat(5_000_000), "larger than 4 MB"],
  ])("refuses bad file %#", (content, problem) => {
    expect(readProgressFile(Buffer.from(content)).problem).toContain(problem);
  });
});

describe("stored work", () => {
  const LESSONS = ["a", "b", "c"].map((id) => ({ id, starter: "starter" }));
  function open() {
    const { storage, stored } = fakeBrowser();
    stored.set(
      "enumsmith:lessons:draft",
      '{"version":1,"data":[{"id":"a","passed":true,"hints":2},{"id":"gone","passed":true,"hints":0}]}',
    );
    stored.set("enumsmith:lessons/a:draft", '{"version":1,"data":{"code":"mine"}}');
    stored.set("enumsmith:lessons/b:draft", '{"version":1,"data":{"code":"starter"}}');
    return { stored, progress: openProgress(LESSONS, storage, (problem) => expect.fail(problem)) };
  }

  test("version 1 is read, and a lesson that is gone keeps its record", () => {
    const { progress, stored } = open();
    progress.update("c", { hints: 1 });
    expect(progress.read()).toEqual([
      { id: "a", passed: true, hints: 2, attempt: "mine" },
      { id: "b", passed: false, hints: 0 },
      { id: "c", passed: false, hints: 1 },
    ]);
    expect(stored.get("enumsmith:lessons:draft")).toContain('"gone"');
  });

  test.each([
    ["mine", "mine"],
    ["file", "theirs"],
  ] as const)("an import that prefers %s never takes back a pass", (prefer, attempt) => {
    const { progress } = open();
    const file = ["a", "b", "z"].map((id) => ({
      id,
      passed: id === "b",
      hints: 1,
      attempt: "theirs",
    }));
    const plan = planImport(progress.read(), file);
    expect(plan).toMatchObject({ conflictIds: ["a"], unknownIds: ["z"] });
    applyImport(progress, plan, prefer);
    expect(progress.read().slice(0, 2)).toEqual([
      { id: "a", passed: true, hints: 2, attempt },
      { id: "b", passed: true, hints: 1, attempt: "theirs" },
    ]);
  });

  test("a link to an attempt, version 1", () => {
    const { params } = parseRoute(
      "#/lessons/a?code=1.34.q1ZKzk9JVbJSSs0rzVVwVKhWcFKoVaoFAA.832dc557",
    );
    expect(readLink(lessonFormat(LESSONS[0]!), params)).toEqual({
      kind: "link",
      state: { code: "enum A { B }" },
    });
  });
});
