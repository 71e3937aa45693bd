import fc from "fast-check";
import { expect, test } from "vitest";
import { splitFiles } from "../../../text/joined-text.ts";
import { partsOf } from "../../../text/parts.ts";
import {
  nameProblem,
  shownText,
  withFile,
  withName,
  withoutFile,
  withPasted,
  withText,
} from "./edit-files.ts";
import { findNames, tabsOf } from "./tab-labels.ts";
import { TextHistory } from "./text-history.ts";

const TEXT = "// A heading.\n// @filename: a.ts\none\n//@filename:b.ts\n// @filename: c.ts\nthree";
const [A, B, C] = splitFiles(TEXT)!;
const filesOf = (text: string) =>
  splitFiles(text)!.map((part) => `${part.name}=${shownText(part)}`);

test("an editor gets back what it wrote, and no other file changes", () => {
  const text = fc.string({ unit: fc.constantFrom("x", "\n", "/", " ") });
  fc.assert(
    fc.property(text, (shown) => {
      const edited = withText(TEXT, B!, shown);
      expect(partsOf(edited)).toEqual(splitFiles(edited));
      expect(filesOf(edited)).toEqual(["a.ts=one", `b.ts=${shown}`, "c.ts=three"]);
    }),
  );
  const bare = "// @filename: a.ts";
  expect(filesOf(withText(bare, splitFiles(bare)![0]!, "x"))).toEqual(["a.ts=x"]);
});

test("adding, renaming and deleting leave the rest of the text alone", () => {
  expect(withFile(TEXT, { name: "d.ts", text: "" }, "")).toBe(`${TEXT}\n// @filename: d.ts\n`);
  expect(filesOf(withFile("one", { name: "b.ts", text: "" }, "a.ts"))).toEqual([
    "a.ts=one",
    "b.ts=",
  ]);
  expect(withName(TEXT, A!, "x/y.ts")).toBe(TEXT.replace("a.ts", "x/y.ts"));
  expect(withoutFile(TEXT, B!)).toBe(TEXT.replace("//@filename:b.ts\n", ""));
});

test("code above the first name can be renamed, and keeps its tab when it is emptied", () => {
  const text = "one\n// @filename: b.ts\n";
  expect(filesOf(withText(text, splitFiles(text)![0]!, ""))).toEqual(["index.ts=", "b.ts="]);
  expect(filesOf(withName(text, splitFiles(text)![0]!, "a.ts"))).toEqual(["a.ts=one", "b.ts="]);
});

test("pasted files join the project, and those that they replace are named", () => {
  const added = withPasted(TEXT, A!, "one\n// @filename: d.ts\nfour");
  expect([filesOf(added.text), added.replaced]).toEqual([
    ["a.ts=one", "d.ts=four", "b.ts=", "c.ts=three"],
    [],
  ]);
  const over = withPasted(TEXT, C!, "// @filename: a.ts\nnew");
  expect([filesOf(over.text), over.replaced]).toEqual([["b.ts=", "a.ts=new"], ["a.ts"]]);
});

test.each(["", "a", "../a.ts", "a//b.ts", "./taken.ts"])("a file cannot be called %j", (name) => {
  expect(nameProblem(name, ["taken.ts"])).toBeDefined();
});

test("tabs show as much of a path as tells them apart, and of many files the recent ones", () => {
  const labels = tabsOf(["a/index.ts", "b/index.ts", "b/c.ts"], [], "b/c.ts").map(
    ({ label }) => label,
  );
  expect(labels).toEqual(["a/index.ts", "b/index.ts", "c.ts"]);
  const many = Array.from({ length: 30 }, (_, at) => `${at}.ts`);
  expect(tabsOf(many, ["7.ts", "gone.ts"], "3.ts").map(({ name }) => name)).toEqual([
    "7.ts",
    "3.ts",
  ]);
  expect(findNames(["user/a.ts", "b.ts", "lib/User.ts"], "user")).toEqual([
    "lib/User.ts",
    "user/a.ts",
  ]);
});

test("undo goes back to the first text, and redo on to the last", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "\n", "😀") });
  fc.assert(
    fc.property(fc.uniqueArray(text, { minLength: 2 }), (texts) => {
      const history = new TextHistory();
      texts.slice(1).forEach((after, at) => history.record(texts[at]!, after, at * 400));
      let now = texts.at(-1)!;
      for (const [direction, end] of [
        ["undo", texts[0]],
        ["redo", texts.at(-1)],
      ] as const) {
        while (history.can(direction, now)) now = history.step(direction, now)!.text;
        expect(now).toBe(end);
      }
    }),
  );
});

test("a word is undone at once, but not what was typed before a pause", () => {
  const history = new TextHistory();
  history.record("", "a", 0);
  history.record("a", "ab", 5000);
  history.record("ab", "abc", 5100);
  expect(history.step("undo", "abc")!.text).toBe("a");
  expect(history.step("undo", "another text")).toBeUndefined();
});
