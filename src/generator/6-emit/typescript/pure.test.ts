import { expect, test } from "vitest";
import { bundled, bundledByEsbuild } from "../../../node/testing/bundle.ts";

const sourceWith = (tags) => `/** ${tags} */
  export enum Suit { Clubs, Hearts, Default = Clubs }
  const SIGNS = { [Suit.Clubs]: "c", [Suit.Hearts]: "h" };
  /** ${tags} */
  export enum Rank { Ace = "Clubs ace" }
  /** @flags ${tags} */
  export enum Narrow { None, /** @display c */ Clubs, Low, High, Both = Low | High, Same = Low }
  /** @flags ${tags} */
  export enum Wide { Clubs,\n/** @bit 70 */ Top }
  export const other = 1;`;

test.for([
  ["Vite", "", bundled],
  ["Vite", "@open @include schema, drizzle, typeorm", bundled],
  ["esbuild", "", bundledByEsbuild],
  ["esbuild", "@open @include schema, drizzle, typeorm", bundledByEsbuild],
  ["Vite, in lean output,", "@include pure", (...args) => bundled(...args, { lean: true })],
])(
  "%s drops an unused class with the tags '%s', and keeps a used one",
  async ([, tags, bundle]) => {
    expect(await bundle(sourceWith(tags), "other")).not.toContain("Clubs");
    const scope = { kept: undefined };
    new Function("globalThis", await bundle(sourceWith(tags), "Suit"))(scope);
    expect(scope.kept.values.map(({ sign }) => sign)).toEqual(["c", "h"]);
  },
);
