import { expect, test } from "vitest";
import { generate } from "../../../node/index.ts";

const SOURCE = "export enum A { X }\n/** @include keys */\nexport enum B { Y }";

test("the option adds parts to every enum, beside those of its tag", () => {
  const { code } = generate(SOURCE, { target: "csharp", include: ["efcore"] });
  expect(code.match(/class ValueConverter/g)).toHaveLength(2);
  const tagged = SOURCE.replace("keys", "keys, schema").replace(/^/, "/** @include schema */\n");
  expect(generate(SOURCE, { include: ["schema"] }).code).toBe(generate(tagged).code);
});

test("a part of C# changes nothing in TypeScript", () => {
  expect(generate(SOURCE, { include: ["dapper", "openapi"] })).toEqual(generate(SOURCE));
});

test("a part that cannot be written is an error at the enum", () => {
  const { diagnostics } = generate("/** @json none */\nexport enum A { X }", { include: ["keys"] });
  expect(diagnostics).toMatchObject([{ code: "bad-tag", line: 2 }]);
});

test("an unknown part is refused", () => {
  expect(() => generate(SOURCE, { include: ["daper"] })).toThrow(/Unknown part "daper".*dapper/);
});
