/**
 * The checker forgets that a string was an `Email`. So the file is compiled twice more: with a brand
 * on each value object, to follow it, and with its uses converted, to see what no longer compiles.
 */
import type ts from "typescript";
import { draftProgram } from "../../../1-load/draft-program.ts";
import { key, literal } from "../../../base/model/literals.ts";
import type { Span, TextEdit } from "../../../base/model/result.ts";
import { spanOf } from "../../../base/syntax/nodes.ts";
import { propsLine } from "../emit/composite.ts";
import { arrayType } from "../emit/context.ts";
import type { ValueObject } from "../model/value-object.ts";
import type { SourceValueObject } from "../read/declarations.ts";

/** The property whose type is the name of the value object. */
export const BRAND = "__valueObject";

export interface Subjects {
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
  readonly sources: readonly SourceValueObject[];
  /** The names that stand for plain data, each with the type that takes its place. */
  readonly plainTypes: ReadonlyMap<ts.Node, string>;
  plainTypeOf(model: ValueObject): string;
}

export interface Branded {
  readonly checker: ts.TypeChecker;
  /** Each node of the draft, in order, with the node of the definition that it stands for. */
  readonly originals: ReadonlyMap<ts.Node, ts.Node>;
}

export function brandedDraft(subjects: Subjects): Branded {
  const { program, file, sources, plainTypes } = subjects;
  const edits = editsOf(subjects, (model) => {
    const { name, primitive } = model;
    // A spread leaves out a class's getters, as it does the real brand.
    const brand = `get ${BRAND}(): ${literal(name)};`;
    return primitive
      ? `type ${name} = ${primitive} & { ${brand} };`
      : `declare class ${name} { ${model.properties.map(propsLine).join(" ")} ${brand} }`;
  });
  const draft = draftProgram(program, file, edits);
  const originals = new Map<ts.Node, ts.Node>();
  const pair = (node: ts.Node, original: ts.Node): void => {
    if (node.kind !== original.kind || plainTypes.has(original)) return;
    originals.set(node, original);
    const others = childrenOf(original);
    childrenOf(node).forEach((child, index) => others[index] && pair(child, others[index]));
  };
  file.statements.forEach((statement, index) => {
    if (!sources.some(({ declaration }) => declaration === statement))
      pair(draft.file.statements[index]!, statement);
  });
  return { checker: draft.program.getTypeChecker(), originals };
}

export interface NewError extends Span {
  readonly message: string;
}

/** The compiler's errors that the file has once it is converted, and did not have before. */
export function newErrors(subjects: Subjects, conversions: readonly TextEdit[]): NewError[] {
  const { program, file } = subjects;
  const edits = editsOf(subjects, (model) => {
    const { name, primitive, properties } = model;
    const fields = properties.map(
      (each) =>
        `readonly ${key(each.name)}${each.isOptional ? "?" : ""}: ${arrayType(each.type, each.depth)};`,
    );
    return `declare class ${name} {
      #brand: true;
      ${primitive ? `readonly value: ${primitive};` : fields.join(" ")}
      static create(value: ${subjects.plainTypeOf(model)}): ${name};
      static fromJSON(json: unknown): ${name};
    }`;
  });
  const draft = draftProgram(program, file, [...edits, ...conversions]);
  const errors = draft.program.getSemanticDiagnostics(draft.file);
  if (errors.length === 0) return [];
  const old = new Set(program.getSemanticDiagnostics(file).map(({ start }) => start));
  return errors.flatMap(({ start = 0, length = 0, messageText }) => {
    const offsets = Array.from(
      { length },
      (_, index) => draft.originOf(start + index) ?? [],
    ).flat();
    const [first] = offsets;
    if (first === undefined || old.has(first)) return [];
    const message = typeof messageText === "string" ? messageText : messageText.messageText;
    return [{ start: first, end: offsets.at(-1)! + 1, message }];
  });
}

/** Each declaration stays one statement, and what is new goes at the end. */
function editsOf(subjects: Subjects, declare: (model: ValueObject) => string): TextEdit[] {
  const { file, sources, plainTypes } = subjects;
  const interfaces = sources
    .filter(({ model }) => !model.primitive)
    .map(
      ({ model }) =>
        `\ninterface ${subjects.plainTypeOf(model)} { ${model.properties.map(propsLine).join(" ")} }`,
    );
  return [
    ...sources.map(({ declaration, model }) => ({ ...spanOf(declaration), text: declare(model) })),
    ...[...plainTypes].map(([node, text]) => ({ ...spanOf(node), text })),
    { start: file.text.length, end: file.text.length, text: interfaces.join("") },
  ];
}

function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}
