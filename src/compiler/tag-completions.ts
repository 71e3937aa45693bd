import type ts from "typescript";
import type { TagInfo } from "../generator/base/tags/catalogue.ts";
import type { Completion } from "./protocol.ts";
import { tagsAllowedAt } from "./tag-context.ts";

/** A switch means “on” by itself, so offering `off` at once would invite the opposite. */
function isWhole({ takes }: TagInfo): boolean {
  return takes === "nothing" || takes === "switch";
}

/** Our tags after an `@` in a doc comment, and a tag's choices after the tag. */
export function tagCompletions(file: ts.SourceFile, offset: number): Completion[] {
  const tags = tagsAllowedAt(file, offset);
  if (!tags) return [];
  const line = file.text.slice(file.text.lastIndexOf("\n", offset - 1) + 1, offset);
  const [, name, rest] = /(?:^|[\s*])@(\w*)(\s[\w\s,]*)?$/.exec(line) ?? [];
  if (name === undefined) return [];

  if (rest === undefined) {
    return tags.map((tag) => ({
      name: `@${tag.name}`,
      kind: "tag",
      sortText: tag.name,
      insertText: isWhole(tag) ? `@${tag.name}` : `@${tag.name} `,
      replaces: { start: offset - name.length - 1, end: offset },
      documentation: tag.summary,
      continues: !isWhole(tag) && tag.choices !== undefined,
    }));
  }

  const tag = tags.find((candidate) => candidate.name === name);
  const chosen = rest.split(/[\s,]+/).slice(1, -1);
  if (!tag?.choices || (tag.takes !== "list" && chosen.length > 0)) return [];
  return tag.choices
    .filter((choice) => !chosen.includes(choice))
    .map((choice, index) => ({
      name: choice,
      kind: "choice",
      sortText: String(index).padStart(3, "0"),
      documentation: tag.summary,
    }));
}
