import { fileNameOf } from "../../../compiler/workspace-paths.ts";
import {
  TARGETS as ENTRIES,
  type TargetEntry,
  type TargetName,
} from "../../../generator/base/model/targets.ts";
import { PART_FAMILIES, type PartEntry } from "../../../generator/base/tags/parts.ts";
import type { EditorLanguage } from "../../editor/index.ts";
import type { Output } from "../generation.ts";
import { GENERATED_PATH } from "../workspace.ts";

export interface Target {
  readonly id: TargetName;
  readonly label: string;
  /** Targets that share a tab get a row of buttons to choose between them. */
  readonly tab: string;
  readonly language: EditorLanguage;
  readonly path: string;
  readonly extension: string;
  /** A schema has no API to leave out. */
  readonly canBeLean: boolean;
  /** The optional parts that the page offers for it. */
  readonly parts: readonly PartEntry[];
}

const [MAIN, ...OTHERS] = ENTRIES;

function shown(entry: TargetEntry & (typeof ENTRIES)[number]): Target {
  const { name, label, tab = label, language, extension } = entry;
  const path = entry === MAIN ? GENERATED_PATH : `/playground/generated${extension}`;
  return {
    id: name,
    label,
    tab,
    language,
    path,
    extension,
    canBeLean: language !== "json",
    parts: entry.parts ? PART_FAMILIES[entry.parts] : [],
  };
}

/** What the output pane can show. All but the first are generated only while they are shown. */
export const TARGETS: readonly [Target, ...Target[]] = [shown(MAIN), ...OTHERS.map(shown)];

/** A link may name a target that this version lacks; it gets the first. */
export function findTarget(id: string): Target {
  return TARGETS.find((target) => target.id === id) ?? TARGETS[0];
}

export function targetsOfTab({ tab }: Target): Target[] {
  return TARGETS.filter((target) => target.tab === tab);
}

/** A tab has the id of its first target. */
export function tabIdOf(target: Target): string {
  return targetsOfTab(target)[0]!.id;
}

/** `OrderStatus` is saved as `order-status.generated.ts`, which cannot replace its own source. */
export function downloadName(
  { enums, isJsx, outcomes, paths }: Output,
  { extension }: Target,
): string {
  if (paths?.length === 1) return fileNameOf(paths[0]!);
  // Refactored code is the user's own, and is meant to replace its source.
  if (outcomes)
    return (outcomes.length === 1 ? outcomes[0]!.name : "Enums") + extension.replace(/.*\./, ".");
  const name = enums.length === 1 && enums[0] ? enums[0].name : "enums";
  const kebab = name.replace(/(?<=\p{Ll}|\d)(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, "-");
  return kebab.toLowerCase() + (isJsx ? extension.replace(/\.ts$/, ".tsx") : extension);
}
