/** What one enum becomes: its style, the model and additions for that style, and its code. */
import ts from "typescript";
import type { SourceEnum } from "../2-read/enums.ts";
import { hasValues } from "../5-analyse/fold/namespace.ts";
import type { Site } from "../5-analyse/site/site.ts";
import { emitClass } from "../6-emit/typescript/class.ts";
import { neededByColumns } from "../6-emit/typescript/enum-columns.ts";
import { wholeInfo } from "../6-emit/typescript/plain-info.ts";
import { emitPlain } from "../6-emit/typescript/plain.ts";
import type { Code } from "../base/model/code.ts";
import { NO_ADDITIONS, type Additions, type EnumModel, type Style } from "../base/model/model.ts";
import { asPlainComment, commentsAbove, commentSource } from "../base/syntax/comments.ts";
import { additionsOf } from "./additions/additions.ts";
import type { Tools } from "./additions/tools.ts";

export interface Emitted {
  readonly subject: SourceEnum;
  readonly style: Style;
  readonly model: EnumModel;
  readonly additions: Additions;
}

export function emittedFor(subject: SourceEnum, tools: Tools): Emitted {
  const { site, reporter } = tools;
  const fold = site.plan.folds.get(subject);
  const omitted = new Set(subject.model.omitted);
  for (const part of [...site.needsOf(subject), ...neededByColumns(subject.model)]) {
    if (omitted.delete(part))
      reporter.report("part-needed", subject.model.nameSpan, { enum: subject.name, part });
  }
  // The comments of a namespace that has moved into the class are kept with the class.
  const strays = (fold?.statics ? subject.namespaces : [])
    .flatMap(commentsAbove)
    .map((span) => asPlainComment(commentSource(subject.file.text, span)));
  const closingComments = [...subject.model.closingComments, ...strays];
  return {
    subject,
    style: fold ? "class" : "plain",
    model: { ...(fold ? subject.model : subject.plainModel), omitted, closingComments },
    additions: fold ? additionsOf(fold, tools) : NO_ADDITIONS,
  };
}

export function codeOf({ subject, style, model, additions }: Emitted, site: Site): Code {
  const naming = site.definition.namingOf(subject);
  if (style === "class") return emitClass(model, additions, naming);
  const needs = site.needsOf(subject);
  const isWhole = site.definition.offersAll || subject.statedStyle !== undefined;
  const used = site.infoPartsOf(subject);
  const hasWholeInfo = isWhole && (used.size > 0 || naming.exportedBeside !== "");
  const { parent } = subject.declarations[0];
  return emitPlain(model, naming, {
    asNamespace: subject.namespaces.some(hasValues),
    memberTypes:
      (ts.isSourceFile(parent) || ts.isModuleBlock(parent)) &&
      (isWhole || needs.has("memberTypes")),
    nameType: isWhole,
    info: new Set([...(hasWholeInfo ? wholeInfo(model) : []), ...used]),
    anyNumber: needs.has("anyNumber"),
  });
}
