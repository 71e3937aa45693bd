import { expect, test } from "vitest";
import { tryOut } from "../testing/try-out.ts";
import { starterCode } from "./starter-code.ts";

const WITH_IMPORTS = `import "./theme.css";
import log, { paint } from "@/lib/paint";
export enum Size { Small }
export const show = (text: string) => log(paint(text));`;

test("a file that imports other modules runs", async () => {
  const { status, printed } = await tryOut(WITH_IMPORTS, starterCode);
  expect([status, printed.at(-1)]).toEqual(["finished", "Small 0"]);
});

test("what is missing gives stand-ins that say how they came about", async () => {
  const { printed } = await tryOut(
    `import log, { paint, Base, useState } from "@/lib/paint";
    import * as path from "node:path";
    export enum Size { Small }
    class Model extends Base { id = 1; }
    const [state] = useState(0);
    export const seen = async () => [
      log(paint("a", { bold: true })), state, new Model().id, await path.join("a"),
      \`at \${process.env.HOME}\`, import.meta.env.MODE,
    ];`,
    () =>
      'import { seen } from "./generated";\nfor (const each of await seen()) console.log(each);',
  );
  expect(printed).toEqual([
    '‹@/lib/paint(‹paint("a", { bold: true })›)›',
    "‹useState(0)[0]›",
    "1",
    '‹join("a")›',
    "at ‹process.env.HOME›",
    "‹import.meta.env.MODE›",
  ]);
});

test("an imported decorator leaves its class as it is, and errors keep their lines", async () => {
  const { printed, message } = await tryOut(
    `import { Inject, Injectable, Cached } from "@nestjs/common";
    @Injectable({
      scope: 1,
    })
    export class Service {
      constructor(@Inject("X") readonly x: number) {}
      @Cached double() { return this.x * 2; }
      fail() { throw new Error("no"); }
    }
    export enum Size { Small }`,
    () =>
      'import { Service } from "./generated";\nconsole.log(new Service(2).double());\nnew Service(1).fail();',
  );
  expect(printed).toEqual(["4"]);
  expect(message).toContain("(generated.ts:8)");
});

test.each([
  "(value: Function, context: ClassMethodDecoratorContext) => () => context.name",
  "(target: object, key: string, found: PropertyDescriptor) => { found.value = () => key; }",
])("a decorator of the file's own runs: %s", async (decorator) => {
  const { printed } = await tryOut(
    `export enum Size { Small }
    const named = ${decorator};
    export class Box { @named open(): unknown { return 1; } }`,
    () => 'import { Box } from "./generated";\nconsole.log(new Box().open());',
  );
  expect(printed).toEqual(["open"]);
});

test("JSX is recognised, and so is a file that would be wrong as JSX", async () => {
  const jsx = await tryOut(
    "export enum Size { Small }\nexport const Tag = (props: { size: Size }) => <b>{props.size}</b>;",
    starterCode,
  );
  expect(jsx.generated).toContain("<b>{props.size.value}</b>");
  const cast = await tryOut(
    'export enum Size { Small }\nexport const tag = <string>"</b>";',
    starterCode,
  );
  expect([jsx.printed.at(-1), cast.printed.at(-1)]).toEqual(["Small 0", "Small 0"]);
});
