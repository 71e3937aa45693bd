import { expect, test } from "vitest";
import { readLink, writeLink } from "../share/link.ts";
import { parseRoute } from "../share/route.ts";
import { FLAGS_FORMAT } from "./flags-format.ts";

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
