import fc from "fast-check";
import { expect, test } from "vitest";
import { smallestEdit } from "./smallest-edit.ts";

test("leaves the common start and end alone", () => {
  expect(smallestEdit("a = 1;", "a = 22;")).toEqual({ start: 4, end: 5, text: "22" });
});

test("gives the new text and never splits a character", () => {
  // These share a first or a second surrogate.
  const text = fc.string({
    unit: fc.constantFrom("a", "\n", "\u{1F600}", "\u{1F601}", "\u{1FA00}"),
  });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const edit = smallestEdit(before, after);
      const parts = [before.slice(0, edit.start), edit.text, before.slice(edit.end)];
      expect(parts.join("")).toBe(after);
      for (const part of parts) expect(part).not.toMatch(/\p{Surrogate}/u);
    }),
    { seed: 1, numRuns: 500 },
  );
});
