import type { MarkedMachine } from "./marks.ts";

/** All but words and what joins them. Mermaid obeys `direction LR` anywhere in a line. */
const SYNTAX = /[^\p{L}\p{N}_ ,]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=direction) /giu;

function escaped(text: string): string {
  return text.replace(SYNTAX, (character) => `#${character.codePointAt(0)};`).trim() || "#32;";
}

/** States go by their places, since a member may be called `state`, `end` or `note`. */
export function toMermaid({ states }: MarkedMachine): string {
  const declared = states.flatMap(({ name, marks }, at) => [
    `state "${escaped(name)}" as s${at}`,
    ...(marks.length > 0 ? [`s${at} : ${marks.join(", ")}`] : []),
  ]);
  const arrows = states.flatMap(({ transitions }, from) =>
    transitions.map(({ to, events }) => {
      const label = events.length > 0 ? ` : ${escaped(events.join(", "))}` : "";
      return `s${from} --> s${to}${label}`;
    }),
  );
  const lines = ["direction LR", ...declared, "[*] --> s0", ...arrows];
  return `stateDiagram-v2\n${lines.map((line) => `  ${line}\n`).join("")}`;
}
