/** Makes the enums of a code base compile without the libraries that it needs. */
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { basename, join } from "node:path";
import type { Node } from "web-tree-sitter";
import { parserFor } from "../../node/import-source.ts";

const PART =
  /^(import_declaration|(marker_)?annotation|superclass|super_interfaces|extends_interfaces|throws|static_initializer|(?!local_)\w+_declaration)$/;

/**
 * Copies the files that have enums, and those that the enums name, into `folder`. There, whatever
 * javac finds fault with is cut out until it finds none. A body that is cut throws `LinkageError`.
 */
export async function javaAlone(files: readonly string[], folder: string): Promise<string[]> {
  const parser = await parserFor("java");
  const enumsIn = (text: string): Node[] =>
    /\benum\s/.test(text) ? parser.parse(text)!.rootNode.descendantsOfType("enum_declaration") : [];
  const texts = new Map(files.map((file) => [file, fs.readFileSync(file, "utf8")]));
  const enums = new Map([...texts].map(([file, text]) => [file, enumsIn(text)]));
  const words = new Set(
    [...enums.values()]
      .flat()
      .flatMap((each) =>
        each.descendantsOfType(["identifier", "type_identifier"]).map(({ text }) => text),
      ),
  );
  const copies = files
    .filter((file) => enums.get(file)!.length > 0 || words.has(basename(file, ".java")))
    .map((file, index) => {
      const copy = join(folder, String(index), basename(file));
      fs.mkdirSync(join(folder, String(index)));
      // A final field would follow the constructor that sets it, and cost a round each time.
      fs.writeFileSync(
        copy,
        texts
          .get(file)!
          .replaceAll("\t", " ")
          .replace(/(private|protected) final (?=[^=]*?;)/g, "$1 "),
      );
      return copy;
    });
  for (;;) {
    const options = [
      "-J-XX:TieredStopAtLevel=1",
      "-XDshould-stop.ifError=FLOW",
      "-nowarn",
      "-Xmaxerrs",
      "99999",
      "-encoding",
      "UTF-8",
      "-d",
      join(folder, "classes"),
    ];
    const { status, stderr } = spawnSync("javac", [...options, ...copies], {
      encoding: "utf8",
      maxBuffer: 1 << 28,
    });
    if (status === 0) return copies;
    const faults = [...stderr.matchAll(/^(.+\.java):(\d+): error.*\n.*\n( *)\^/gm)];
    let hasCut = false;
    for (const copy of new Set(faults.map((each) => each[1]!))) {
      const text = fs.readFileSync(copy, "utf8");
      const { rootNode } = parser.parse(text)!;
      const parts = faults
        .filter((each) => each[1] === copy)
        .flatMap(
          ([, , line, indent]) =>
            partAround(
              rootNode.descendantForPosition({ row: Number(line) - 1, column: indent!.length }),
            ) ?? [],
        );
      const cut = without(text, parts);
      hasCut ||= cut !== text;
      fs.writeFileSync(copy, cut);
    }
    if (!hasCut) throw new Error(stderr);
  }
}

function isBody(node: Node): boolean {
  return (
    /^(method|constructor)_declaration$/.test(node.parent?.type ?? "") &&
    /^(block|constructor_body)$/.test(node.type) &&
    !node.text.includes("LinkageError")
  );
}

function partAround(node: Node | null): Node | undefined {
  if (!node || node.type === "class_literal") return node ?? undefined;
  // A class that lacks a method of its interface loses the interface.
  const bases =
    node.type === "class_declaration" &&
    (node.childForFieldName("interfaces") ?? node.childForFieldName("superclass"));
  // What is wrong with a type that holds an enum goes with its other faults.
  if (!bases && node.descendantsOfType("enum_declaration").length > 0) return undefined;
  return bases || (isBody(node) || PART.test(node.type) ? node : partAround(node.parent));
}

function without(text: string, parts: readonly Node[]): string {
  const sorted = parts.toSorted((a, b) => a.startIndex - b.startIndex || b.endIndex - a.endIndex);
  let end = 0;
  const outermost = sorted.filter((each) => each.startIndex >= end && (end = each.endIndex) > 0);
  return outermost.reduceRight(
    (rest, part) =>
      rest.slice(0, part.startIndex) +
      (isBody(part)
        ? "{ throw new LinkageError(); }"
        : part.type === "class_literal"
          ? "null"
          : "") +
      rest.slice(part.endIndex),
    text,
  );
}

/** Each enum as a file of its own, in the package `p` with the number of the file that it is from. */
export async function kotlinAlone(files: readonly string[]): Promise<Record<string, string>> {
  const parser = await parserFor("kotlin");
  const units = files.flatMap((file, index) => {
    const text = fs.readFileSync(file, "utf8");
    if (!text.includes("enum class")) return [];
    const imports = text.match(/^import (java|kotlin)\..*$/gm) ?? [];
    return parser
      .parse(text)!
      .rootNode.descendantsOfType("class_declaration")
      .filter(
        (each) => each.children[0]?.type === "modifiers" && /\benum$/.test(each.children[0].text),
      )
      .map((each, place) => [
        `p${index}/E${place}.kt`,
        [`package p${index}`, ...imports, each.text].join("\n"),
      ]);
  });
  return Object.fromEntries(units);
}
