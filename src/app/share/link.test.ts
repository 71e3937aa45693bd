import fc from "fast-check";
import { deflateSync } from "fflate";
import { describe, expect, it } from "vitest";
import { MAX_SOURCE_BYTES } from "../../generator/base/model/limits.ts";
import { checksum, encodeLink } from "./link-codec.ts";
import { readLink, writeLink } from "./link.ts";
import { playgroundFormat } from "./playground-format.ts";
import { parseRoute, routeHash } from "./route.ts";

const format = playgroundFormat([{ id: "sizes", definition: "enum Size { S }", tryIt: "" }]);
const open = (hash: string) => readLink(format, parseRoute(hash).params);
const bad = (cause: string) => ({ kind: "bad", problem: { cause } });
const seeded = { seed: 2, numRuns: 200 };

/** A link whose length and checksum are right, whatever it holds. */
function sealed(bytes: Uint8Array) {
  const payload = Buffer.from(bytes).toString("base64url");
  return `#/?code=1.${payload.length}.${payload}.${checksum(payload)}`;
}

// Links like these are out in the world. Never change them.
const VERSION_1 =
  "#/?code=1.130.q1ZKSU3LzMssyczPU7JSSs0rzVVwLzq87fD8VIVqhWAdBV-FWiUdpZKiSs8SoHxyfl5xfk6qXk5-ugZUmV6wpjVQRUFiXmoOUEVuam5SalExSE9iUXoqWFNxRmJRgVItAA.3762ae2a";
const VERSION_2 =
  "#/?code=2.143.q1ZKSU3LzMssyczPU7JSSs0rzVVwLzq87fD8VIVqhWAdBV-FWiUdpZKiSs8SoHxyfl5xfk6qXk5-ugZUmV6wpjVQRUFiXmoOUEVuam5SalExSE9iUXoqWFNxRmJRAVAkJzURaElJUWlqLQA.8160ab50";
const WITH_PARTS =
  "#/?code=2.188.Nc2xDcIwEIXhVayrQIoyQBgAUVClRBRH8mIsOWfrnBQoyixswQJZjANBe-_7dQv1GIKEKSShhiDz6I66vbYn3OLayp3dShVN-jhNtndJSoqoY_K7H6vb_cFEZkE0MWK8QcunYfX4RuXOmu0SwfZk4FhQUZAuzj2ouRCGLikM9JwzlK5GWfzM3uZ_vr4B.c0b434f6";
const STATE = {
  definition: "enum Größe { S, M }",
  tryIt: "console.log(Größe.S);",
  panel: "members",
  target: "csharp",
  lean: false,
};

describe("a link", () => {
  it("of version 1 opens, with the whole API", () => {
    expect(open(VERSION_1)).toEqual({ kind: "link", state: STATE });
  });

  it("of version 2 opens", () => {
    expect(open(VERSION_2)).toEqual({ kind: "link", state: { ...STATE, lean: true } });
  });

  it("carries the optional parts and the language, and drops those that it does not know", () => {
    const state = { ...STATE, include: ["efcore", "dapper"], language: "csharp" };
    expect(open(WITH_PARTS)).toEqual({ kind: "link", state });
    const unknown = { ...STATE, include: ["linq"], language: "constructor" };
    expect(open(writeLink(format, unknown))).toEqual({ kind: "link", state: STATE });
    const example = { ...format.initial, include: state.include };
    expect(writeLink(format, example)).toBe("#/?example=sizes&include=efcore.dapper");
    expect(open(writeLink(format, example))).toEqual({ kind: "example", state: example });
  });

  it("to an example is lean unless it says otherwise", () => {
    const state = { ...format.initial, lean: false };
    expect(open("#/?example=sizes")).toMatchObject({ state: { lean: true } });
    expect(writeLink(format, state)).toBe("#/?example=sizes&lean=off");
    expect(open("#/?example=sizes&lean=off")).toEqual({ kind: "example", state });
  });

  it("restores any text, lone surrogates too", () => {
    const unit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
    const text = fc.string({ unit, maxLength: 2000, size: "max" });
    const restores = fc.property(text, (definition) => {
      const state = { ...format.initial, definition, tryIt: "\ufeff\ud800\r\n" };
      expect(open(writeLink(format, state)!)).toEqual({ kind: "link", state });
    });
    fc.assert(restores, { ...seeded, numRuns: 50 });
  });

  it("to an unchanged example is short", () => {
    const state = { ...format.initial, panel: "problems" as const };
    expect(writeLink(format, format.initial)).toBe("#/?example=sizes");
    expect(writeLink(format, state)).toBe("#/?example=sizes&panel=problems");
    expect(open("#/?example=sizes&amp;panel=problems).")).toEqual({ kind: "example", state });
    expect(open("#/?example=gone")).toMatchObject(bad("unknown-example"));
  });

  it.each([
    ["punctuation", `${VERSION_1}).`],
    ["an encoded bracket", `${VERSION_1}%3E`],
    ["an encoded hash", `#${encodeURIComponent(VERSION_1.slice(1))}`],
    ["encoded dots", VERSION_1.replaceAll(".", "%2E")],
    ["a wrapped line", `${VERSION_1.slice(0, 40)}%0A%20${VERSION_1.slice(40)}`],
    ["a tracking parameter", `${VERSION_1}?utm_source=chat`],
  ])("survives %s", (_, hash) => {
    expect(open(hash)).toEqual({ kind: "link", state: STATE });
  });

  it("cut anywhere is truncated", () => {
    for (let end = "#/?code=".length; end < VERSION_1.length; end++) {
      expect(open(VERSION_1.slice(0, end))).toEqual(bad("truncated"));
    }
  });

  it("with any character of its payload or checksum changed is corrupt", () => {
    for (let at = "#/?code=1.100.".length; at < VERSION_1.length; at++) {
      const other = VERSION_1[at] === "a" ? "b" : "a";
      expect(open(VERSION_1.slice(0, at) + other + VERSION_1.slice(at + 1))).toEqual(
        bad("corrupt"),
      );
    }
  });

  it("that holds something else is corrupt", () => {
    expect(open(`#/?code=${encodeLink({ definition: 1 }, 1)}`)).toEqual(bad("corrupt"));
    expect(open("#/?code=hello")).toEqual(bad("corrupt"));
  });

  it("of a newer version names it, whatever follows", () => {
    expect(open("#/?code=12.anything")).toMatchObject({ problem: { cause: "newer", version: 12 } });
  });

  it("over the limit is neither written nor read", () => {
    const state = { ...format.initial, definition: " ".repeat(MAX_SOURCE_BYTES) };
    expect(writeLink(format, state)).toBeUndefined();
    expect(open(sealed(deflateSync(Buffer.from(JSON.stringify(state)))))).toEqual(bad("oversized"));
  });

  it("of random content is refused, never thrown on", () => {
    const hash = fc.oneof(
      fc.uint8Array({ maxLength: 300 }).map(sealed),
      fc.json().map((json) => sealed(deflateSync(Buffer.from(json)))),
      fc.string({ unit: "binary" }).map((text) => `#/?code=${text}`),
    );
    fc.assert(
      fc.property(hash, (text) => open(text).kind === "bad"),
      seeded,
    );
  });
});

describe("a route", () => {
  it.each([
    ["", "playground", []],
    ["#/", "playground", []],
    ["#/flags/", "flags", []],
    ["#/lessons/first%20steps/2?x=1", "lessons", ["first steps", "2"]],
    ["#%2Fdocs%2Flinks.", "docs", ["links"]],
    ["#/docs/%E0%zz", "docs", ["%E0%zz"]],
    ["#/constructor", "unknown", ["constructor"]],
  ])("is read from %s", (hash, page, segments) => {
    expect(parseRoute(hash)).toMatchObject({ page, segments });
  });

  it("keeps separators inside segments and values", () => {
    const route = parseRoute(routeHash("docs", ["a/b?c"], { q: "x=1&y" }));
    expect([route.segments, route.params.get("q")]).toEqual([["a/b?c"], "x=1&y"]);
  });
});
