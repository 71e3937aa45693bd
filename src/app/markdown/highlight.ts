import bash from "highlight.js/lib/languages/bash";
import csharp from "highlight.js/lib/languages/csharp";
import java from "highlight.js/lib/languages/java";
import json from "highlight.js/lib/languages/json";
import kotlin from "highlight.js/lib/languages/kotlin";
import typescript from "highlight.js/lib/languages/typescript";
import { createLowlight } from "lowlight";

export type Color = "comment" | "keyword" | "type" | "string" | "number";

export interface Piece {
  readonly text: string;
  readonly color: Color | undefined;
}

const lowlight = createLowlight({ bash, csharp, java, json, kotlin, typescript });
lowlight.registerAlias({ typescript: ["js", "javascript"] });

type Node = ReturnType<typeof lowlight.highlight>["children"][number];

/** Longer code stays plain, since highlighting runs on the main thread. */
const MAX_LENGTH = 50_000;

/** `undefined` turns back to plain text inside something coloured. */
const COLORS = new Map<string, Color | undefined>([
  ["hljs-comment", "comment"],
  ["hljs-keyword", "keyword"],
  ["hljs-literal", "keyword"],
  ["language_", "keyword"],
  ["hljs-built_in", "type"],
  ["hljs-type", "type"],
  ["class_", "type"],
  ["hljs-string", "string"],
  ["hljs-regexp", "string"],
  ["hljs-number", "number"],
  ["hljs-subst", undefined],
]);

function piecesOf(node: Node, outer: Color | undefined): Piece[] {
  if (node.type === "text") return [{ text: node.value, color: outer }];
  if (node.type !== "element") return [];
  const scope = [node.properties.className].flat().find((name) => COLORS.has(String(name)));
  const color = scope && outer !== "comment" ? COLORS.get(String(scope)) : outer;
  return node.children.flatMap((child) => piecesOf(child, color));
}

/** The coloured pieces of each line. An unknown language gives plain text. */
export function highlightLines(code: string, language: string): Piece[][] {
  const pieces =
    lowlight.registered(language) && code.length <= MAX_LENGTH
      ? lowlight.highlight(language, code).children.flatMap((node) => piecesOf(node, undefined))
      : [{ text: code, color: undefined }];
  const lines: Piece[][] = [[]];
  for (const { text, color } of pieces) {
    text.split("\n").forEach((part, index) => {
      if (index > 0) lines.push([]);
      if (part) lines.at(-1)!.push({ text: part, color });
    });
  }
  return lines;
}
