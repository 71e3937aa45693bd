import type { EditorLanguage } from "../../editor/index.ts";
import type { OutputTarget } from "../../share/index.ts";
import type { Output } from "../generation.ts";
import { GENERATED_PATH } from "../workspace.ts";

export interface Target {
  readonly id: OutputTarget;
  readonly label: string;
  readonly language: EditorLanguage;
  readonly path: string;
  readonly extension: string;
  readonly text: (output: Output) => string;
}

/** What the output pane can show. It draws tabs once there is more than one. */
export const TARGETS: readonly [Target, ...Target[]] = [
  {
    id: "typescript",
    label: "TypeScript",
    language: "typescript",
    path: GENERATED_PATH,
    extension: ".ts",
    text: (output) => output.code,
  },
];

/** A link may name a target that this version lacks; it gets the first. */
export function findTarget(id: string): Target {
  return TARGETS.find((target) => target.id === id) ?? TARGETS[0];
}

/** `OrderStatus` is saved as `order-status.generated.ts`, which cannot replace its own source. */
export function downloadName({ enums }: Output, { extension }: Target): string {
  const name = enums.length === 1 && enums[0] ? enums[0].name : "enums";
  const kebab = name.replace(/(?<=\p{Ll}|\d)(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, "-");
  return `${kebab.toLowerCase()}.generated${extension}`;
}
