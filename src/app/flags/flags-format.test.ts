import { expect, test } from "vitest";
import { readLink, writeLink } from "../share/link.ts";
import { parseRoute } from "../share/route.ts";
import { EXAMPLES } from "./examples/examples.ts";
import { FLAGS_FORMAT, stateOf } from "./flags-format.ts";

const open = (hash) => readLink(FLAGS_FORMAT, parseRoute(hash).params);

// Links like this one are out in the world. Never change it.
const VERSION_1 =
  "#/flags?code=1.155.NYyxDsIwEEN_xbq5oISBAZWVuWJhjshVnERTdEkBqfTfOYK62X62Z4rcS5IiY6IDcZoGdJhx5hBxhEfbwjW4qBRevcdCTa3aojP5DPeJTXu3-4H3Qznn_2FF-NQ_YxJPow6hGBHuN267tzBz0OvNopfS8gU.3a409f7f";
const STATE = {
  definition: "enum P { Read = 1 << 0, Write = 1 << 1 }",
  enum: "P",
  value: "102",
  expression: "value | Read",
  idFormat: "ief-0.6",
  search: "wr",
};

test("a link of version 1 opens", () => {
  expect(open(VERSION_1)).toEqual({ kind: "link", state: STATE });
});

test("an unchanged example has a short link, and any change is kept", () => {
  const { state } = open("#/flags?example=chat-permissions");
  expect(writeLink(FLAGS_FORMAT, state)).toBe("#/flags?example=chat-permissions");
  for (const [key, value] of Object.entries(STATE)) {
    const changed = { ...state, [key]: value };
    expect(open(writeLink(FLAGS_FORMAT, changed)).state).toEqual(changed);
  }
});

test.each(["", "-1", "xyz", "f".repeat(16_385), 5])("a bad value is corrupt (%#)", (value) => {
  expect(open(writeLink(FLAGS_FORMAT, { ...STATE, value })).problem).toEqual({ cause: "corrupt" });
});

test("an unknown id format gives the default", () => {
  const { state } = open(writeLink(FLAGS_FORMAT, { ...STATE, idFormat: "later" }));
  expect(state.idFormat).toBe("enumsmith");
});

// Short links like these are out in the world too.
test.each([
  ["#/flags?example=discord-permissions&value=0x8", { value: "8", other: undefined }],
  ["#/flags?example=discord-intents&value=513&other=0b11", { value: "201", other: "3" }],
  ["#/flags?example=file-modes&value=0o644&search=owner", { value: "1a4", search: "owner" }],
  ["#/flags?example=tcp-flags&expression=&idFormat=ief-0.6", { value: "12", expression: "" }],
])("%s opens", (hash, expected) => {
  const { state } = open(hash);
  expect(state).toMatchObject(expected);
  expect(open(writeLink(FLAGS_FORMAT, state))).toEqual({ kind: "example", state });
});

test.each(["value=ff", "value=-1", "other=", `value=0x${"f".repeat(16_385)}`])(
  "a short link with a bad set is corrupt (%#)",
  (query) =>
    expect(open(`#/flags?example=tcp-flags&${query}`).problem).toEqual({ cause: "corrupt" }),
);

test("a preset with any 64-bit value makes a link of under 100 characters", () => {
  for (const preset of EXAMPLES.filter(({ isPreset }) => isPreset)) {
    const hash = writeLink(FLAGS_FORMAT, { ...stateOf(preset), value: "f".repeat(16) });
    expect(`https://someone.github.io/enumsmith/${hash}`.length).toBeLessThan(100);
  }
});

test("what a short link would lose is packed", () => {
  for (const change of [{ expression: "~(value)" }, { definition: "", other: "3" }]) {
    const state = { ...stateOf(EXAMPLES[0]), ...change };
    expect(open(writeLink(FLAGS_FORMAT, state))).toEqual({ kind: "link", state });
  }
});
