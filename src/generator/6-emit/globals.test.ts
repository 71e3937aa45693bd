/** A file may declare any global's name, so generated code must reach each through `naming.global`. */
import ts from "typescript";
import { expect, test } from "vitest";
import { generate } from "../../node/index.ts";
import { walk } from "../base/syntax/nodes.ts";
import { agreeing, generated } from "../testing/oracle.ts";

const ALL = "@include keys, schema, drizzle, typeorm";
const MEMBERS = {
  numbers: "A = 0, /** @display b @description c @alias d */ B = 1, Same = B, toString = 2",
  fractions: "A = 0.5, B = -2",
  texts: 'A = "a", B = "b"',
  mixed: 'A = "a", B = 2',
};
const FLAGS = {
  narrow: 'A = 1, "B|C" = 2, All = ~0',
  wide: "A, /** @bit 70 */ B",
};
const TAGS = ["", "@open", "@json name", "@ignoreCase", "@style plain"];

const enums = (members: Record<string, string>, kind: string) =>
  Object.entries(members).flatMap(([name, body]) =>
    TAGS.map((tag, index) => {
      const included = tag.includes("plain") ? "" : ALL;
      return `/** ${kind}\n${tag}\n${included} */ export enum ${name}${index} { ${body} }`;
    }),
  );

/** They name no global themselves. */
const DEFINITIONS = {
  enums: enums(MEMBERS, "").join("\n"),
  "flag sets": enums(FLAGS, "@flags").join("\n"),
  bigints: `/** ${ALL} */ export const Big = { A: 1n, B: 2n } as const;
    export type Big = (typeof Big)[keyof typeof Big];`,
  "tables and helpers": `
    /** @open */ export enum Size { S, M }
    /** @lookup */ const code = { [Size.S]: "s", [Size.M]: "m" };
    /** @lookup many */ const rank = { [Size.S]: 1, [Size.M]: 1 };
    export function price(size: Size): number {
      switch (size) { case Size.S: return 1; case Size.M: return 2; }
    }`,
  "classes beside the values": ["A = 1", 'A = "a"']
    .map(
      (member, index) => `export enum Kept${index} { ${member} }
        export declare const row${index}: { kept: Kept${index} };
        /** @lookup */ export const code${index}: { [K in Kept${index}]: string } = { [Kept${index}.A]: "a" };`,
    )
    .join("\n"),
  "value objects": `
    export enum Color { Red }
    ${["string", "number", "bigint", "boolean"]
      .map(
        (type) =>
          `/** @valueObject ${ALL.replace("keys, ", "")} */ export type A${type} = ${type};`,
      )
      .join("\n")}
    /** @valueObject @include schema, drizzle, typeorm */
    export interface Order { size: number; big?: bigint; colors: Color[]; text: Astring }`,
  collections: ["", "@injectable"]
    .map(
      (tag, index) => `/** @collection Items${index}\n${tag} */
        export abstract class Item${index} {
          abstract readonly id: number;
          /** @lookup many */ abstract readonly region: string;
        }
        export class One${index} extends Item${index} { readonly id: number = 1; readonly region: string = ""; }`,
    )
    .join("\n"),
};

/** The names that `code` takes from outside itself, by a bare identifier. */
function globalsIn(code: string): string[] {
  const file = ts.createSourceFile("/module.ts", code, ts.ScriptTarget.ES2022, true);
  const options = { noLib: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file };
  const checker = ts.createProgram([file.fileName], options, host).getTypeChecker();
  const names = new Set<string>();
  walk(file, (node) => {
    if (!ts.isIdentifier(node) || ["const", "undefined", "globalThis"].includes(node.text)) return;
    const { name, right, propertyName } = node.parent;
    if ([name, right, propertyName].includes(node)) return;
    if (!checker.resolveName(node.text, node, ts.SymbolFlags.All, false)) names.add(node.text);
  });
  return [...names];
}

test.each(Object.entries(DEFINITIONS))("%s work where every global is hidden", (_, source) => {
  const globals = globalsIn(generated(source).code);
  expect(globals).toContain("RangeError");
  const hiding = globals.map((name) => `\nexport class ${name} {}`).join("");
  // Without the classes, whatever still names one of them is a global again.
  const { code } = generate(source + hiding);
  expect(globalsIn(code.replace(/^export class \w+ \{\}$/gm, ""))).toEqual([]);
});

test("an enum may have the name of a type that its neighbour's class needs", () => {
  agreeing(`enum IterableIterator { A }
    enum Record { A }
    /** @include schema */ enum Rights { A = 1 << 0, B = 1 << 1 }
    console.log(Rights.A | Rights.B);`);
});
