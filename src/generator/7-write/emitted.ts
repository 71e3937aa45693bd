/** What one enum becomes: its style, the model and additions for that style, and its code. */
import ts from "typescript";
import { assertedValue, type SourceEnum } from "../2-read/enums.ts";
import { hasValues } from "../5-analyse/fold/namespace.ts";
import type { Analysis } from "../5-analyse/site/analysis.ts";
import { emitClass } from "../6-emit/typescript/class.ts";
import { neededByColumns } from "../6-emit/typescript/enum-columns.ts";
import { infoNamed, wholeInfo } from "../6-emit/typescript/plain-info.ts";
import { emitInfo, emitNameType, emitPlain } from "../6-emit/typescript/plain.ts";
import type { Code } from "../base/model/code.ts";
import {
  NO_ADDITIONS,
  type Additions,
  type EnumModel,
  type InfoClass,
  type InfoPart,
  type Style,
} from "../base/model/model.ts";
import { omittedAs } from "../base/model/parts.ts";
import { asPlainComment, commentsAbove, commentSource } from "../base/syntax/comments.ts";
import { hasModifier } from "../base/syntax/nodes.ts";
import { additionsOf } from "./additions/additions.ts";
import type { Tools } from "./additions/tools.ts";

export interface Emitted {
  readonly subject: SourceEnum;
  readonly style: Style;
  readonly model: EnumModel;
  readonly additions: Additions;
  /** The name of the class beside the values that has the additions. */
  readonly infoClass?: string;
}

export function emittedFor(subject: SourceEnum, tools: Tools): Emitted {
  const { analysis, reporter } = tools;
  const fold = analysis.plan.folds.get(subject);
  const info = analysis.plan.infos.get(subject);
  const omitted = new Set(subject.model.omitted);
  const needed = [...analysis.needsOf(subject), ...neededByColumns(subject.model)];
  const used = analysis.definition.isLean(subject)
    ? new Set([...needed, ...analysis.definition.askedOf(subject), ...subject.model.included])
    : undefined;
  for (const part of needed.map(omittedAs)) {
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
    model: { ...(fold ? subject.model : subject.plainModel), omitted, used, closingComments },
    additions: (fold ?? info) ? additionsOf((fold ?? info)!, tools) : NO_ADDITIONS,
    ...(info && { infoClass: analysis.definition.namingOf(subject).beside("Info") }),
  };
}

/** What takes the place of the declaration, unless that stays. */
export function valuesCodeOf(
  { subject, style, model, additions }: Emitted,
  analysis: Analysis,
): Code {
  const naming = analysis.definition.namingOf(subject);
  if (style === "class") return emitClass(model, additions, naming);
  const info = infoPartsOf(subject, model, analysis);
  if (!analysis.isReplaced(subject)) return info.size > 0 && emitNameType(model, naming);
  const needs = new Set([...analysis.needsOf(subject), ...analysis.definition.askedOf(subject)]);
  const isWhole = offersAll(subject, analysis);
  const { parent } = subject.declarations[0];
  return emitPlain(model, naming, {
    asNamespace: subject.namespaces.some(hasValues),
    memberTypes:
      (ts.isSourceFile(parent) || ts.isModuleBlock(parent)) &&
      (isWhole || needs.has("memberTypes")),
    nameType:
      isWhole ||
      needs.has("Name") ||
      (analysis.plan.infos.has(subject) && takesAnyNumber(subject, analysis)),
    info,
    anyNumber: needs.has("anyNumber"),
  });
}

/** What stands beside values that stay plain. */
export function infoCodeOf(
  { subject, style, model, additions }: Emitted,
  analysis: Analysis,
): Code {
  if (style === "class") return undefined;
  const fold = analysis.plan.infos.get(subject);
  const info: InfoClass | undefined = fold && {
    ...additions,
    order: fold.order!,
    takesAnyNumber: takesAnyNumber(subject, analysis),
    hasViews: fold.tables.some(({ isView }) => isView),
    listing: listingOf(subject, analysis),
  };
  const parts = infoPartsOf(subject, model, analysis);
  return emitInfo(model, analysis.definition.namingOf(subject), parts, info);
}

/** Whether plain style comes whole, for code that cannot be seen. If not, it has what is needed. */
function offersAll(subject: SourceEnum, analysis: Analysis): boolean {
  return !analysis.definition.isLean(subject) && analysis.isReplaced(subject);
}

function infoPartsOf(subject: SourceEnum, model: EnumModel, analysis: Analysis): Set<InfoPart> {
  const used = [
    ...analysis.infoPartsOf(subject),
    ...infoNamed(model, analysis.definition.askedOf(subject)),
  ];
  const isReached = used.length > 0 || analysis.definition.namingOf(subject).exportedBeside !== "";
  return new Set([...(offersAll(subject, analysis) && isReached ? wholeInfo(model) : []), ...used]);
}

function takesAnyNumber(subject: SourceEnum, analysis: Analysis): boolean {
  const isLoose = !!subject.model.flags || analysis.needsOf(subject).has("anyNumber");
  return isLoose && analysis.isReplaced(subject);
}

function listingOf(subject: SourceEnum, analysis: Analysis): InfoClass["listing"] {
  const isKept = !analysis.isReplaced(subject);
  if (isKept && subject.declared.some(({ node }) => assertedValue(node) !== undefined))
    return "asserted";
  const isInlined = isKept && hasModifier(subject.declarations[0], ts.SyntaxKind.ConstKeyword);
  if (isInlined || subject.namespaces.some(hasValues)) return "none";
  return isKept && subject.hasReverseKeys ? "with reverse keys" : "values";
}
