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

test("using an import says where it comes from", async () => {
  const { message } = await tryOut(
    WITH_IMPORTS,
    () => 'import { show } from "./generated";\nshow("");',
  );
  expect(message).toMatch(
    /^Uncaught Error: The default import comes from "@\/lib\/paint", which the playground cannot load\.\n {4}at show \(generated\.ts:\d+\)\n {4}at try\.ts:2$/,
  );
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
