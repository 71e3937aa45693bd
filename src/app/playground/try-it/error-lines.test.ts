import { expect, test } from "vitest";
import { tryOut } from "../testing/try-out.ts";

const SIZE = "export enum Size { Small }";

test("an error names the lines as written, in Try it and in the generated code", async () => {
  const code = `import { Size } from "./generated";

interface Erased {
  gone: true;
}
const read = (value: number) => Size.fromValue(value);
console.log(
  read(0),
  read(9),
);`;
  const { message, generated } = await tryOut(SIZE, () => code);
  const frames = message.split("\n").slice(1);
  expect(frames.slice(-2)).toEqual(["    at read (try.ts:6)", "    at try.ts:9"]);
  const line = Number(/generated\.ts:(\d+)/.exec(frames[0])[1]);
  expect(generated.split("\n")[line - 1]).toContain("throw new RangeError");
});

test.each([
  ["a timer", '\n\nsetTimeout(() => {\n  throw new Error("x");\n});', 4],
  ["code after an await", 'export {};\nawait 0;\n\nthrow new Error("x");', 4],
])("so does an error in %s", async (_, code, line) => {
  const { message } = await tryOut(SIZE, () => code);
  expect(message).toBe(`Uncaught Error: x\n    at try.ts:${line}`);
});
