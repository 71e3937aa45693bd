import { expect, test } from "vitest";
import { bundled } from "../../../node/testing/bundle.ts";
import { generated } from "../../testing/oracle.ts";

const SOURCE = `/** @include pure */
  export enum Suit { Clubs, Hearts, Default = Clubs }
  const SIGNS = { [Suit.Clubs]: "c", [Suit.Hearts]: "h" };
  export const other = 1;`;

test("a bundler drops a pure class that nothing uses, and keeps one that is used", async () => {
  expect(generated(SOURCE).exports.Suit.names).toEqual(["Clubs", "Hearts"]);
  expect(await bundled(SOURCE, "other")).not.toContain("Clubs");
  const scope = { kept: undefined };
  new Function("globalThis", await bundled(SOURCE, "Suit"))(scope);
  expect(scope.kept.fromName("Hearts").sign).toBe("h");
});
