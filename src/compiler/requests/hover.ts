import ts from "typescript";
import { documentationOf } from "../documentation.ts";
import type { AtOffset, Hover } from "../protocol.ts";
import { tagsAllowedAt } from "../tag-context.ts";
import type { OpenFile } from "../workspace.ts";

export function hover({ service, file }: OpenFile, { path, offset }: AtOffset): Hover | undefined {
  const tag = tagHover(file, offset);
  if (tag) return tag;
  const info = service.getQuickInfoAtPosition(path, offset);
  if (!info) return undefined;
  return {
    start: info.textSpan.start,
    end: ts.textSpanEnd(info.textSpan),
    signature: ts.displayPartsToString(info.displayParts),
    documentation: documentationOf(info),
  };
}

function tagHover(file: ts.SourceFile, offset: number): Hover | undefined {
  const tags = tagsAllowedAt(file, offset);
  if (!tags) return undefined;
  const start = file.text.lastIndexOf("@", offset);
  const written = /^@\w+/.exec(file.text.slice(start))?.[0] ?? "";
  const tag = tags.find(({ name }) => written === `@${name}`);
  const end = start + written.length;
  if (!tag || offset > end) return undefined;
  const choices = tag.choices?.map((choice) => `\`${choice}\``).join(", ");
  const documentation = choices ? `${tag.summary}\n\nChoices: ${choices}` : tag.summary;
  return { start, end, signature: written, documentation };
}
