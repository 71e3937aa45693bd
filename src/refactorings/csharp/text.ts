/** What a file of C# says of its own layout and settings. */
import type { Span } from "../../generator/base/model/result.ts";
import type { SourceFile } from "./program/program.ts";

/** Whether `string?` means something at a place. `undefined` where no project says. */
export function isNullableAt({ text, project }: SourceFile, offset: number): boolean | undefined {
  const directives = [
    ...text.slice(0, offset).matchAll(/^\ufeff?[ \t]*#nullable (\w+)(?! warnings)\b/gm),
  ];
  const last = directives.at(-1)?.[1];
  return last === undefined || last === "restore" ? project.isNullable : last === "enable";
}

/** Whether a span holds a line such as `#if`, which cannot move with it. */
export function hasDirective({ text }: SourceFile, { start, end }: Span): boolean {
  return /^[ \t]*#/m.test(text.slice(start, end));
}
