/** Finds the declarations that are tagged `@valueObject`, and reads each into the model. */
import ts from "typescript";
import { choicesOf, readNotes, tagOf, type Notes } from "../../../2-read/notes.ts";
import type { Reporter } from "../../../base/diagnostics/reporter.ts";
import {
  commentAfter,
  commentsAbove,
  commentsAtEnd,
  commentSource,
} from "../../../base/syntax/comments.ts";
import { hasModifier, spanOf, walk } from "../../../base/syntax/nodes.ts";
import type { ValueObject } from "../model/value-object.ts";
import { readFunctions } from "./functions.ts";
import { primitiveOf, readProperty } from "./properties.ts";

export type Declaration = ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

export interface SourceValueObject {
  readonly model: ValueObject;
  readonly declaration: Declaration;
  /** The statements of its validator and its normaliser. */
  readonly functions: readonly ts.Statement[];
}

/** Loose, so that a misspelt tag is noticed. */
const LOOKS_TAGGED = /@val\w*ob/i;

export function findValueObjects(
  file: ts.SourceFile,
  program: ts.Program,
  reporter: Reporter,
): SourceValueObject[] {
  if (!LOOKS_TAGGED.test(file.text)) return [];
  const checker = program.getTypeChecker();
  const tagged = taggedIn(file, reporter);
  const declarations = new Set<ts.Node>(tagged.keys());
  return [...tagged].flatMap(([declaration, notes]) => {
    const name = declaration.name.text;
    const body = ts.isInterfaceDeclaration(declaration) ? declaration : declaration.type;
    const owner = ts.isInterfaceDeclaration(body) || ts.isTypeLiteralNode(body) ? body : undefined;
    const primitive = owner ? undefined : wrappedBy(checker.getTypeAtLocation(body));
    const reason =
      obstacleTo(declaration, checker) ?? (owner?.members.length === 0 && "it has no properties");
    if (reason || (!owner && !primitive)) {
      const otherwise =
        "it must be a string, a number, a bigint, a boolean or a list of properties";
      reporter.report("bad-value-object", declaration.name, { name, reason: reason || otherwise });
      return [];
    }
    const { statements, ...functions } = readFunctions(declaration, checker, reporter);
    const includes = notes.tags.filter((tag) => tag.name === "include");
    const after = commentAfter(declaration);
    const closing = owner ? commentsAtEnd(owner, owner.members) : [];
    const model: ValueObject = {
      name,
      nameSpan: spanOf(declaration.name),
      comments: { before: notes.comments, after: after && commentSource(file.text, after) },
      closingComments: closing.map((span) => commentSource(file.text, span)),
      summary: notes.summary,
      namespace: tagOf(notes, "namespace"),
      included: new Set(includes.flatMap((tag) => choicesOf(tag, reporter))),
      primitive,
      properties: (owner?.members ?? []).flatMap(
        (member) => readProperty(member, name, { checker, declarations, reporter }) ?? [],
      ),
      ...functions,
    };
    return [{ model, declaration, functions: statements }];
  });
}

function taggedIn(file: ts.SourceFile, reporter: Reporter): Map<Declaration, Notes> {
  const tagged = new Map<Declaration, Notes>();
  walk(file, (node) => {
    // An enum's own reader reports the tags that do not belong on it.
    if (!ts.isStatement(node) || ts.isEnumDeclaration(node)) return;
    if (!LOOKS_TAGGED.test(file.text.slice(node.pos, node.getStart()))) return;
    const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
    const notes = readNotes(file, commentsAbove(node), "type", isType ? reporter : undefined);
    const tag = tagOf(notes, "valueObject");
    if (tag && isType) tagged.set(node, notes);
    else if (tag) {
      const reason = "it belongs on an interface or a type alias";
      reporter.report("misplaced-tag", tag, { tag: tag.name, reason });
    }
  });
  return tagged;
}

/** A brand, as in `string & { brand: "Email" }`, is what the class replaces. */
function wrappedBy(type: ts.Type): ValueObject["primitive"] {
  const parts = type.isIntersection() ? type.types : [type];
  const [only, other] = parts.filter(({ flags }) => !(flags & ts.TypeFlags.Object));
  return only && !other ? primitiveOf(only) : undefined;
}

function obstacleTo(declaration: Declaration, checker: ts.TypeChecker): string | undefined {
  const file = declaration.getSourceFile();
  if (declaration.parent !== file) return "it is not at the top level of the file";
  if (declaration.typeParameters) return "it has type parameters";
  if (ts.isInterfaceDeclaration(declaration) && declaration.heritageClauses)
    return "it extends another type, whose properties it must list itself";
  if (hasModifier(declaration, ts.SyntaxKind.DefaultKeyword)) return "it is the default export";
  const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Alias;
  const symbols = [
    checker.getSymbolAtLocation(declaration.name),
    checker.resolveName(declaration.name.text, file, meaning, true),
  ];
  const isShared = symbols.some((each) => each?.declarations?.some((node) => node !== declaration));
  return isShared ? "something else in the file has its name" : undefined;
}
