/** The imports that a file's new code needs, as changes to those that it has. */
import ts from "typescript";
import { moduleAt } from "../1-load/import-graph.ts";
import { specifierFor } from "../1-load/specifiers.ts";
import type { Definition } from "../2-read/definition.ts";
import { copied, leavesOf, type Code, type Copied, type Imported } from "../base/model/code.ts";
import { isIdentifier } from "../base/model/literals.ts";
import type { TextEdit } from "../base/model/result.ts";
import { extentOf } from "../base/syntax/comments.ts";
import { nameUsesIn } from "../base/syntax/name-uses.ts";
import { spanOf } from "../base/syntax/nodes.ts";
import type { Removal } from "./render/removals.ts";
import type { StatementEdit } from "./render/renderer.ts";
import { runsStartupCode } from "./startup-code.ts";

export interface ImportChanges {
  readonly edits: readonly StatementEdit[];
  readonly removals: readonly Removal[];
}

export function importChanges(
  file: ts.SourceFile,
  code: Code,
  definition: Definition,
): ImportChanges {
  const imports = file.statements.filter(ts.isImportDeclaration);
  const pieces = leavesOf(code);
  const needed = pieces.filter((each) => typeof each === "object" && each.kind === "imported");
  if (imports.length === 0 && needed.length === 0) return { edits: [], removals: [] };
  const [had, has] = [nameUsesIn(file), usesIn(pieces, file)];
  const quote = imports[0]?.moduleSpecifier.getText().charAt(0) ?? '"';
  /** Names to import, by the module specifier as it is to be written. */
  const wanted = new Map<string, string[]>();
  const want = (module: string, name: string): void =>
    void wanted.set(module, [...new Set(wanted.get(module)).add(name)]);

  for (const { name, from, specifier } of needed) {
    const target = definition.program.getSourceFile(from)!;
    const isMissing =
      target !== file && isIdentifier(name) && !definition.references.isTaken(name, file);
    if (isMissing && ts.isExternalModule(target))
      want(quote + (specifier ?? moduleOf(target, file, definition)) + quote, name);
  }

  const plans = imports.flatMap((declaration) => {
    const clause = declaration.importClause;
    const named = clause?.namedBindings;
    if (!clause || !named || !ts.isNamedImports(named)) return [];
    const isTypeOnly = clause.phaseModifier === ts.SyntaxKind.TypeKeyword;
    const texts = named.elements.map((element): string | undefined => {
      const { text: name } = element.name;
      if (had.has(name) && !has.has(name)) return undefined;
      const isPromoted = has.get(name) === "value" && had.get(name) !== "value";
      if (!isPromoted) return element.getText();
      if (!isTypeOnly) return element.getText().replace(/^type\s+/, element.isTypeOnly ? "" : "$&");
      return void want(declaration.moduleSpecifier.getText(), element.getText());
    });
    return { declaration, named, isTypeOnly, texts };
  });

  const isLastLoad = (named: ts.NamedImports, module: string): boolean => {
    const isLoadedIn = (uses: typeof had): boolean =>
      named.elements.some(({ name }) => uses.get(name.text) === "value");
    if (!isLoadedIn(had) || isLoadedIn(has) || wanted.has(module)) return false;
    return runsStartupCode(named.parent.parent as ts.ImportDeclaration, definition);
  };

  const edits: TextEdit[] = [];
  const removals: Removal[] = [];
  for (const { declaration, named, isTypeOnly, texts } of plans) {
    const module = declaration.moduleSpecifier.getText();
    const kept = texts.filter((each) => each !== undefined);
    const isSpent = kept.length === 0 && texts.length > 0 && !named.parent.name;
    // An import of types that has lost them all can carry the values instead.
    const added = !isTypeOnly || isSpent ? (wanted.get(module) ?? []) : [];
    const isStillRun = !isTypeOnly && isLastLoad(named, module);
    const bare = `import ${module}${declaration.getText().endsWith(";") ? ";" : ""}`;
    if (added.length > 0) wanted.delete(module);
    if (isSpent && isStillRun) edits.push({ ...spanOf(declaration), text: bare });
    else if (isSpent && added.length === 0) removals.push({ ...spanOf(declaration), parent: file });
    else {
      const start = declaration.getStart();
      if (isStillRun) edits.push({ start, end: start, text: `${bare}\n` });
      if (isSpent && isTypeOnly)
        edits.push({ start: named.parent.getStart(), end: named.getStart(), text: "" });
      edits.push(...listEdits(named, texts, added));
    }
  }
  const last = imports.findLast((each) => removals.every(({ end }) => end !== each.end));
  const end = imports.at(-1)?.getText().endsWith(";") === false ? "" : ";";
  const lines = [...wanted].map(
    ([module, names]) => `import { ${names.join(", ")} } from ${module}${end}`,
  );
  // New lines follow the last import that stays, or take the place of one that goes.
  const freed = lines.length > 0 && !last ? removals.pop() : undefined;
  if (freed) edits.push({ ...freed, text: lines.join("\n") });
  else if (lines.length > 0) edits.push(insertion(lines, last, file));
  const asPiece = ({ start, end, text }: TextEdit): StatementEdit => ({
    start,
    end,
    parent: file,
    code: () => copied(text),
  });
  return { edits: edits.map(asPiece), removals };
}

/** How new code uses each name: in what it has copied, and in what was written for it. */
function usesIn(
  pieces: readonly (string | Copied | Imported)[],
  file: ts.SourceFile,
): Map<string, "value" | "type"> {
  const isCopied = new Uint8Array(file.text.length);
  for (const piece of pieces)
    if (typeof piece === "object" && "source" in piece && piece.source)
      isCopied.fill(1, piece.source.start, piece.source.end);
  const uses = nameUsesIn(file, ({ end }) => isCopied[end - 1] === 1);
  for (const piece of pieces) {
    // A type that the compiler printed may name anything that is in scope.
    const names =
      typeof piece === "string"
        ? (piece.match(/(?<![\p{ID_Continue}$"]|[^.]\.|^\.)[\p{ID_Continue}$]+/gu) ?? [])
        : piece.kind === "imported"
          ? [piece.name]
          : [];
    const isValue = typeof piece === "object" && "isValue" in piece && piece.isValue;
    for (const name of names)
      if (isValue || !uses.has(name)) uses.set(name, isValue ? "value" : "type");
  }
  return uses;
}

/** The specifier that the file already has for a module, or else a new one. */
export function moduleOf(
  target: ts.SourceFile,
  file: ts.SourceFile,
  { types }: Definition,
): string {
  const existing = file.statements
    .filter(ts.isImportDeclaration)
    .map(({ moduleSpecifier }) => moduleSpecifier as ts.StringLiteral)
    .find((specifier) => moduleAt(specifier, types.checker) === target);
  const fallback = file.impliedNodeFormat === ts.ModuleKind.ESNext ? ".js" : "";
  return existing?.text ?? specifierFor(target.fileName, file.fileName, [file, target], fallback);
}

/** `texts` has each element's new text, or `undefined` where it goes. */
function listEdits(
  named: ts.NamedImports,
  texts: readonly (string | undefined)[],
  added: readonly string[],
): TextEdit[] {
  const { elements } = named;
  const lastKept = elements[texts.findLastIndex((each) => each !== undefined)];
  if (!lastKept) {
    const isSame = elements.length === 0 && added.length === 0;
    return isSame
      ? []
      : [{ ...spanOf(named), text: added.length > 0 ? `{ ${added.join(", ")} }` : "{}" }];
  }
  const edits = elements.flatMap((element, index): TextEdit | [] => {
    const text = texts[index];
    if (text !== undefined) return text === element.getText() ? [] : { ...spanOf(element), text };
    if (element.pos > lastKept.pos) return [];
    return { start: element.getStart(), end: elements[index + 1]!.getStart(), text: "" };
  });
  const isTall = named.getText().includes("\n");
  const gap = isTall ? "\n" : " ";
  const tail = added.map((name) => `,${gap}${name}`).join("");
  const end = elements.at(-1)!.end;
  return tail || end > lastKept.end ? [...edits, { start: lastKept.end, end, text: tail }] : edits;
}

function insertion(
  lines: readonly string[],
  last: ts.Node | undefined,
  file: ts.SourceFile,
): TextEdit {
  const isDirective = (each: ts.Statement): boolean =>
    ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression);
  const previous = last ?? file.statements.filter(isDirective).at(-1);
  const end = previous && extentOf(previous).end;
  if (end !== undefined)
    return { start: end, end, text: lines.map((line) => `\n${line}`).join("") };
  // Above the first statement and its own comments, but below a heading that a blank line sets off.
  const first = file.statements[0]?.getStart() ?? 0;
  const heading = /^(#!.*\n)?([^]*\n[ \t]*\r?\n)?/.exec(file.text.slice(0, first))![0];
  return { start: heading.length, end: heading.length, text: `${lines.join("\n")}\n\n` };
}
