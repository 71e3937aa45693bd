import { expect, test } from "vitest";
import { starterCode, tryCode } from "./try-code.ts";

const summary = (name: string, memberNames: string[], more = {}) => ({
  name,
  memberNames,
  exportPath: [name],
  span: { start: 0, end: 0 },
  tags: {},
  ...more,
});
const example = { definition: "enum Size {\n  Small,\n}", tryIt: 'Size.parse("Small");' };
const shown = (change: object, members: string[]) =>
  tryCode({ ...example, ...change }, [example], [summary("Size", members)]);

test("an example's code stays while its definition only grows", () => {
  const definition = "enum Size {\n  Small,\n  Huge,\n}";
  expect(shown({ definition }, ["Small", "Huge"])).toBe(example.tryIt);
});

test("it gives way for another enum of the same name, or when a part is omitted", () => {
  expect(shown({ definition: "enum Size { Huge }" }, ["Huge"])).toContain('fromName("Huge")');
  const definition = `/** @omit parse */\n${example.definition}`;
  expect(shown({ definition }, ["Small"])).not.toContain("parse");
});

test("the user's own code is never replaced", () => {
  expect(shown({ definition: "enum Size { Huge }", tryIt: "mine" }, ["Huge"])).toBe("mine");
});

test("starter code allows for namespaces, omitted parts and members named like statics", () => {
  const more = { exportPath: ["Api", "Field"], tags: { omit: "fromName" } };
  const code = starterCode([summary("Field", ["first-name", "values"], more)]);
  expect(code).toContain("import { Api }");
  expect(code).toContain('console.log(Api.Field["first-name"])');
  expect(code).toContain("of Api.Field.$values");
});
