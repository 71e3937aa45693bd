import { expect, test } from "vitest";
import { z } from "zod";
import { blockOf, loadWith } from "./testing/recipes.ts";

const [definition, ...recipes] = ["definition validation", "zod", "hono"].map((mark) =>
  blockOf("storing.md", mark),
);
const { app, Size, Rights, Order, zodOf } = await loadWith(
  `${definition}\n/** @include schema */ export enum Rights { Read = 1 << 0, Write = 1 << 1 }
   /** @style plain */ export enum Mode { Off, On }
   /** @valueObject */ export interface Line { size: Size; count: number; mode?: Mode }
   function validateLine({ count }: Line) { return count > 0 ? undefined : "nothing ordered"; }
   /** @valueObject @include schema */ export interface Order { id: bigint; lines: Line[]; tags?: string[][] }
   function validateOrder({ lines }: Order) { return lines.length > 0 ? undefined : "no lines"; }`,
  ...recipes,
  `import type { StandardJSONSchemaV1 } from "@standard-schema/spec";
   export const both: (StandardSchemaV1 & StandardJSONSchemaV1)[] = [Size, Rights];
   export const inferred: StandardSchemaV1.InferOutput<typeof Size> = Size.Small;
   // @ts-expect-error
   export const wrong: StandardSchemaV1.InferOutput<typeof Size> = 1;`,
);

const put = (path: string, body: unknown) =>
  app.request(path, {
    method: "PUT",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });

test("Hono binds route, query and body values to members", async () => {
  expect(await (await put("/shirts/2?was=1", 2)).json()).toEqual({
    names: ["Large", "Small", "Large"],
    size: 2,
  });
  expect((await put("/shirts/2", 1)).status).toBe(200);
});

test.each([
  ["/shirts/3", 1],
  ["/shirts/1?was=", 1],
  ["/shirts/1", 3],
  ["/shirts/toString", 1],
])("%s with the body %j is a 400 that lists the choices", async (path, body) => {
  const response = await put(path, body);
  expect([response.status, await response.text()]).toEqual([
    400,
    expect.stringContaining("Expected one of: 1, 2"),
  ]);
});

test("a Zod object holds members and flag sets, and says where it failed", () => {
  const shirt = z.object({ size: zodOf(Size), rights: z.array(zodOf(Rights)) });
  const parsed = shirt.parse({ size: Size.Small, rights: [3, "1"] });
  expect(parsed.size).toBe(Size.Small);
  expect(parsed.rights).toEqual([Rights.all, Rights.Read]);
  expect(shirt.safeParse({ rights: [4] }).error.issues).toMatchObject([
    { path: ["size"] },
    { path: ["rights", 0], message: "Unknown Rights bit 2 in 4" },
  ]);
});

test("a JSON Schema target that is not known is refused", () => {
  expect(() => Size["~standard"].jsonSchema.output({ target: "draft-03" })).toThrow("draft-03");
});

const line = { size: 1, count: 1 };
const order = { id: "1", lines: [line] };

test.each([
  [null, [], "Invalid Order: expected an object"],
  [{ ...order, lines: [] }, [], "Invalid Order: no lines"],
  [{ lines: [line] }, ["id"], "Invalid Order: id must be a bigint"],
  [{ ...order, lines: line }, ["lines"], "Invalid Order: lines must be an array"],
  [{ ...order, tags: [[], ["", 1]] }, ["tags", 1, 1], "tags[1][1] must be a string"],
  [{ ...order, lines: [line, { ...line, count: 0 }] }, ["lines", 1], "nothing ordered"],
  [{ ...order, lines: [{ ...line, mode: 2 }] }, ["lines", 0, "mode"], "a member of Mode"],
  [{ ...order, lines: [{ ...line, size: 3 }] }, ["lines", 0, "size"], "Expected one of: 1, 2"],
])("the issue for %j has the path %j", (input, path, message) => {
  expect(Order["~standard"].validate(input)).toEqual({
    issues: [{ path, message: expect.stringContaining(message) }],
  });
});

test("each wrong property has an issue, and Zod puts its own path in front", () => {
  const { error } = z.array(zodOf(Order)).safeParse([order, { id: 0.5, lines: [{}] }]);
  expect(error.issues.map(({ path }) => path.join("."))).toEqual([
    "1.id",
    "1.lines.0.size",
    "1.lines.0.count",
  ]);
});
