import type ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import { copied, type Code } from "../../base/model/code.ts";
import type { Cell, Field, Member, Method } from "../../base/model/model.ts";
import { Renderer } from "../render/renderer.ts";
import type { Tools } from "./tools.ts";

/**
 * Makes the fields or the method of a statement. Spans are offsets in the file that is written, so
 * what comes from another file is traced to the enum's name.
 */
export function fromAnyFile<T extends Field | Method>(
  statement: ts.Statement,
  subject: SourceEnum,
  tools: Tools,
  make: (tools: Tools) => T[],
): T[] {
  const file = statement.getSourceFile();
  if (file === subject.file) return make(tools);
  const { analysis } = tools;
  const span = subject.model.nameSpan;
  const moved = (cells: ReadonlyMap<Member, Cell>): Map<Member, Cell> =>
    new Map(
      [...cells].map(([member, cell]) => [member, { ...cell, span, code: untraced(cell.code) }]),
    );
  return make({ ...tools, renderer: new Renderer(file, analysis.rewrites, analysis) }).map(
    (each) =>
      "cells" in each
        ? { ...each, span, type: untraced(each.type), cells: moved(each.cells) }
        : {
            ...each,
            span,
            head: untraced(each.head),
            body: untraced(each.body),
            overrides: each.overrides && {
              ...each.overrides,
              type: untraced(each.overrides.type),
              cells: moved(each.overrides.cells),
            },
          },
  );
}

function untraced(code: Code): Code {
  if (!code || typeof code === "string") return code;
  if (!("kind" in code)) return code.map(untraced);
  switch (code.kind) {
    case "copied":
      return copied(code.text, code.exact);
    case "traced":
      return untraced(code.code);
    case "indented":
      return { ...code, code: untraced(code.code) };
    case "list":
      return { ...code, items: code.items.map(untraced) };
    case "imported":
      return code;
  }
}
