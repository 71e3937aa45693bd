/** Finds the tables and helpers of other files that can move to their enum, and lists the rest. */
import ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import { readAnyHelper, type Helper } from "../../2-read/helpers.ts";
import { readNotes, tagOf } from "../../2-read/notes.ts";
import { readAnyTable, type Table } from "../../2-read/tables.ts";
import { commentsAbove } from "../../base/syntax/comments.ts";
import { contains, isInside, isReference, walk } from "../../base/syntax/nodes.ts";
import type { Site } from "../site/site.ts";
import { fieldNameOf } from "../../base/model/field-name.ts";
import { importOfEnum } from "./info-reach.ts";

/** Their tables are fixtures, and no decisions of the program. */
const TESTS = /\.(test|spec|stories)\.\w+$|\/(__tests__|__mocks__|tests?|e2e)\//;
/** The language's own globals. Those of a browser or a server belong to a layer. */
const LANGUAGE = /(^|\/)lib\.es[\w.]*\.d\.ts$/;

export interface Movable {
  readonly tables: readonly Table[];
  readonly helpers: readonly Helper[];
}

/** `whyStays` gives the reason why a table that needs nothing has to stay all the same. */
export function movableTo(
  subject: SourceEnum,
  site: Site,
  isTaken: (name: string) => boolean,
  whyStays: (table: Table) => string | undefined,
): Movable {
  const { references, types, project } = site.definition;
  const [declaration] = subject.declarations;
  const statements = new Set(
    (ts.isSourceFile(declaration.parent) ? references.to(declaration.name) : [])
      .filter(
        (use) =>
          use.getSourceFile() !== subject.file &&
          !TESTS.test(`/${project.shown(use.getSourceFile().fileName)}`),
      )
      .map((use) => ts.findAncestor(use, ({ parent }) => ts.isSourceFile(parent)) as ts.Statement),
  );
  const names = new Set<string>();
  const moves = (found: Table | Helper | undefined): boolean => {
    if (found?.subject !== subject || site.choices.unfolded.has(found.statement)) return false;
    const isTable = "rows" in found;
    const name = isTable ? found.declaration.name : found.name;
    const notes = readNotes(
      name.getSourceFile(),
      commentsAbove(found.statement),
      isTable ? "table" : "helper",
    );
    const decides =
      isTable || contains(found.fn.body, (node) => types.memberNamedBy(node)?.subject === subject);
    if (!decides || tagOf(notes, "keep")) return false;
    const own = isTable ? fieldNameOf(name.text, subject.name, false) : name.text;
    const reason =
      needOf(found, site) ??
      (isTaken(own) || names.has(own)
        ? `${subject.name} has something called ${own} already`
        : undefined) ??
      (isTable ? whyStays(found) : undefined);
    if (reason) site.warn(subject, "not-folded", name, { what: name.text, reason });
    else names.add(own);
    return !reason;
  };
  return {
    helpers: [...statements]
      .flatMap((each) => readAnyHelper(each, types, !site.isClass(subject)) ?? [])
      .filter(moves),
    tables: [...statements].flatMap((each) => readAnyTable(each, types) ?? []).filter(moves),
  };
}

/** What a table or a helper needs that the enum's file does not have. */
function needOf(found: Table | Helper, site: Site): string | undefined {
  const { subject, statement } = found;
  const { project, types } = site.definition;
  const [own, home] = [statement.getSourceFile().fileName, subject.file.fileName];
  if (
    project.packageOf(own) !== project.packageOf(home) ||
    project.dialectOf(own) !== project.dialectOf(home)
  )
    return `it is built apart from ${subject.name}`;
  if (!site.isClass(subject) && !importOfEnum(statement.getSourceFile(), subject, site))
    return `its file cannot import ${site.definition.namingOf(subject).beside("Info")} as it does ${subject.name}`;
  let need: string | undefined;
  walk(statement, (node) => {
    if (ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node)) need ??= "it holds JSX";
    if (
      ts.isMetaProperty(node) ||
      ts.isImportTypeNode(node) ||
      node.kind === ts.SyntaxKind.ImportKeyword
    )
      need ??= "it depends on where its file is";
    if (!ts.isIdentifier(node) || !isReference(node) || /^(undefined|const)$/.test(node.text))
      return;
    const symbol = types.symbolAt(node);
    const [source] = symbol?.declarations ?? [];
    if (source && isInside(source, statement)) return;
    const isSameAtHome =
      !!source && symbol!.name === node.text && source.getSourceFile() === subject.file;
    // A table's values are worked out where the class stands, before the rest of that file.
    const isReady =
      !("rows" in found) ||
      symbol === subject.symbol ||
      !((symbol?.flags ?? 0) & ts.SymbolFlags.Value);
    const isLanguage =
      !!source &&
      LANGUAGE.test(source.getSourceFile().fileName) &&
      !site.definition.references.isDeclared(node.text, subject.file);
    if (!(isSameAtHome && isReady) && !isLanguage)
      need ??= `it needs \`${node.text}\`, which the file of ${subject.name} does not have`;
  });
  return need;
}
