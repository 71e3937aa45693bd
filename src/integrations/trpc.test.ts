import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { expect, test } from "vitest";
import { blockOf, loadWith } from "./testing/recipes.ts";

const { router, more, Size } = await loadWith(
  `${blockOf("storing.md", "definition validation")}
   /** @include schema */ export enum Rights { Read = 1 << 0, Write = 1 << 1 }
   /** @valueObject @include schema */ export type Serial = bigint;
   /** @valueObject @include schema */ export interface Shirt { size: Size; serials: Serial[] }`,
  blockOf("storing.md", "trpc"),
  `export const more = t.router({
     rights: t.procedure.input(Rights).query(({ input }) => input.names),
     serial: t.procedure.input(Serial).query(({ input }) => \`\${input.value + 1n}\`),
     shirt: t.procedure.input(Shirt).output(Size).query(({ input }) => input.size),
   });`,
);

/** What a client would get. The handler takes a `Request`, so no port is opened. */
async function call(procedure: string, input: unknown) {
  const query = new URLSearchParams({ input: JSON.stringify(input) });
  let cause;
  const response = await fetchRequestHandler({
    endpoint: "",
    req: new Request(`http://localhost/${procedure}?${query}`),
    router: procedure === "label" ? router : more,
    onError: ({ error }) => (cause = error.cause),
  });
  const { result, error } = await response.json();
  return { status: response.status, data: result?.data, message: error?.message, cause };
}

test.each([
  ["label", 2, "Large"],
  ["rights", 3, ["Read", "Write"]],
  ["serial", "9007199254740993", "9007199254740994"],
  ["shirt", { size: 1, serials: ["7"] }, 1],
])("%s takes the JSON %j", async (procedure, input, data) => {
  expect(await call(procedure, input)).toEqual({ status: 200, data });
});

test.each([
  ["label", "Size.Small", "Expected one of: 1, 2"],
  ["label", "Small", "Expected one of: 1, 2"],
  ["label", null, "Expected one of: 1, 2"],
  ["rights", "Read | Write", "is not a Rights value"],
  ["serial", "1.5", "expected a bigint"],
])("%s answers %j with a 400", async (procedure, input, message) => {
  expect(await call(procedure, input)).toMatchObject({
    status: 400,
    message: expect.stringContaining(message),
  });
});

test("the cause of the error has the issues", async () => {
  const { cause } = await call("shirt", { size: 3, serials: ["1", "x"] });
  expect(cause.issues.map(({ path }) => path)).toEqual([["size"], ["serials", 1]]);
});

test("parse still reads names", () => {
  expect(Size.parse("Size.Small")).toBe(Size.Small);
});
