import { expect, test } from "vitest";
import { tryOut } from "../testing/try-out.ts";
import { starterCode } from "./starter-code.ts";

const TAG = "/** @valueObject */";

test.each([
  [`${TAG} type Name = string;`, "Equal to a second one? true"],
  [
    `${TAG} interface Box { id: Id; sizes: number[] }\n${TAG} type Id = bigint;\nexport { Box as default };`,
    'Box {"id":"1","sizes":[]}',
  ],
  [
    `${TAG} type Age = number;\nconst validateAge = (n: Age) => n < 18 && "too young";`,
    "too young",
  ],
])("a file with no enum gets code that runs (%#)", async (definition, text) => {
  const { status, printed } = await tryOut(definition, starterCode);
  expect([status, printed.join("\n")]).toEqual(["finished", expect.stringContaining(text)]);
});
