import { expect, test } from "vitest";
import { tryOut } from "../testing/try-out.ts";
import { starterCode } from "./starter-code.ts";

test.each(["", "@injectable"])("the starter lists a collection's members [%s]", async (tags) => {
  const definition = `/** @collection Pets ${tags} */
    export abstract class Pet {}
    export class Cat extends Pet {}`;
  const { printed } = await tryOut(definition, starterCode);
  expect(printed).toEqual(['["Cat"]', expect.stringContaining("Cat")]);
});
