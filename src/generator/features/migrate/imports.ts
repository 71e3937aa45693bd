/** Brings a rewritten file's imports in line with the names that its code now uses. */
import ts from "typescript";
import { specifierFor } from "../../1-load/specifiers.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import type { Site } from "../../5-analyse/site/site.ts";
import type { TextEdit } from "../../base/model/result.ts";
import { applyEdits } from "../../base/syntax/apply-edits.ts";
import { nameUsesIn } from "../../base/syntax/name-uses.ts";
import { spanOf } from "../../base/syntax/nodes.ts";
import { indentAt, newlineOf } from "../../base/syntax/trivia.ts";
import { runsStartupCode } from "./startup-code.ts";

/** Names to import, by the module specifier as it is to be written. */
type Wanted = Map<string, string[]>;

export function withImportsMended(before: ts.SourceFile, text: string, site: Site): string {
  const after = ts.createSourceFile(before.fileName, text, ts.ScriptTarget.Latest, true);
  const [had, has] = [nameUsesIn(before), nameUsesIn(after)];
  const imports = after.statements.filter(ts.isImportDeclaration);
  const quote = imports[0]?.moduleSpecifier.getText().charAt(0) ?? '"';
  const wanted: Wanted = new Map();
  const want = (module: string, name: string): void =>
    void wanted.set(module, [...(wanted.get(module) ?? []), name]);

  for (const subject of site.mentionedIn(before)) {
    if (subject.file === before) continue;
    for (const name of [subject.name, site.definition.namingOf(subject).beside("Info")]) {
      if (has.has(name) && !site.definition.references.isTaken(name, before))
        want(quote + moduleOf(subject, before, site) + quote, name);
    }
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
    const original = before.statements
      .filter(ts.isImportDeclaration)
      .find(({ moduleSpecifier }) => moduleSpecifier.getText() === module);
    return runsStartupCode(original!, site.definition);
  };

  const edits: TextEdit[] = [];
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
    else if (isSpent && added.length === 0) edits.push(lineRemoval(declaration, text));
    else {
      const start = declaration.getStart();
      if (isStillRun) edits.push({ start, end: start, text: bare + newlineOf(text) });
      if (isSpent && isTypeOnly)
        edits.push({ start: named.parent.getStart(), end: named.getStart(), text: "" });
      edits.push(...listEdits(named, texts, added));
    }
  }
  const last = imports.at(-1);
  const end = last?.getText().endsWith(";") === false ? "" : ";";
  const lines = [...wanted].map(
    ([module, names]) => `import { ${names.join(", ")} } from ${module}${end}`,
  );
  if (lines.length > 0) edits.push(insertion(lines, last, after));
  return applyEdits(text, edits);
}

/** The specifier that the file already has for the enum's module, or else a new one. */
function moduleOf(subject: SourceEnum, file: ts.SourceFile, { checker }: Site): string {
  const target = checker.getSymbolAtLocation(subject.file);
  const existing = file.statements
    .filter(ts.isImportDeclaration)
    .find(({ moduleSpecifier }) => checker.getSymbolAtLocation(moduleSpecifier) === target);
  return existing
    ? (existing.moduleSpecifier as ts.StringLiteral).text
    : specifierFor(subject.file, file);
}

/** `texts` has each element's new text, or `undefined` where it goes. */
function listEdits(
  named: ts.NamedImports,
  texts: readonly (string | undefined)[],
  added: readonly string[],
): TextEdit[] {
  const { elements } = named;
  const source = named.getSourceFile().text;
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
  const gap = isTall ? newlineOf(source) + indentAt(source, lastKept.getStart()) : " ";
  const tail = added.map((name) => `,${gap}${name}`).join("");
  const end = elements.at(-1)!.end;
  return tail || end > lastKept.end ? [...edits, { start: lastKept.end, end, text: tail }] : edits;
}

function lineRemoval(node: ts.Node, text: string): TextEdit {
  const rest = /^[ \t]*\r?\n/.exec(text.slice(node.end, node.end + 200))?.[0] ?? "";
  return { start: node.getStart(), end: node.end + rest.length, text: "" };
}

function insertion(
  lines: readonly string[],
  last: ts.Node | undefined,
  file: ts.SourceFile,
): TextEdit {
  const newline = newlineOf(file.text);
  const text = lines.map((line) => line + newline).join("");
  const isDirective = (each: ts.Statement): boolean =>
    ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression);
  const previous = last ?? file.statements.filter(isDirective).at(-1);
  const lineEnd = previous ? file.text.indexOf("\n", previous.end) : -1;
  if (lineEnd >= 0) return { start: lineEnd + 1, end: lineEnd + 1, text };
  // Above the first statement and its own comments, but below a heading that a blank line sets off.
  const first = file.statements[0]?.getStart() ?? 0;
  const heading = /^(#!.*\n)?([^]*\n[ \t]*\r?\n)?/.exec(file.text.slice(0, first))![0];
  return { start: heading.length, end: heading.length, text: text + newline };
}
