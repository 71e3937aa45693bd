/** Finds the enums that code out of the compiler's sight can notice. Their declarations stay. */
import ts from "typescript";
import { inWords } from "../../text/in-words.ts";
import type { Project } from "../1-load/project.ts";
import type { Definition } from "../2-read/definition.ts";
import type { SourceEnum } from "../2-read/enums.ts";
import { Holdings } from "./holdings.ts";
import type { Obstacle } from "./obstacle.ts";

export interface UnseenUsers {
  readonly unseen: readonly Obstacle[];
  readonly published: ReadonlySet<SourceEnum>;
}

export function unseenUsersOf(definition: Definition): UnseenUsers {
  const { outsiders, enums, types, project } = definition;
  const holdings = new Holdings(definition, "public");
  const reached = definition.dependentsOf(enums.map(({ file }) => file.fileName));
  const isReached = (node: ts.Node): boolean => reached.has(node.getSourceFile().fileName);
  const exposedBy = (symbols: readonly ts.Symbol[]): Set<SourceEnum> =>
    holdings.ofSymbols(symbols.filter(({ declarations }) => declarations?.some(isReached)));

  const users = new Map(enums.map((each): [SourceEnum, Set<string>] => [each, new Set()]));
  const isImportable = (each: SourceEnum): boolean =>
    definition.exportsOf(each).reachable || !ts.isExternalModule(each.file);
  // The files that name an enum are listed before those that only get at it.
  for (const { file, words, symbols } of outsiders.files.filter(
    (each) => !each.file.isPartlySeen,
  )) {
    for (const subject of enums.filter((each) => words.has(each.name) && isImportable(each))) {
      const imported = symbols.filter(({ name }) => name === subject.name);
      const isNamesake = imported.length > 0 && !imported.includes(subject.symbol);
      // A name alone reaches only within its package, as a global or an automatic import.
      const isNear =
        file.imports.length > 0 ||
        project.packageOf(file.path) === project.packageOf(subject.file.fileName);
      if (isNear && !isNamesake) users.get(subject)!.add(project.shown(file.path));
    }
  }
  for (const { file, symbols } of outsiders.files)
    for (const subject of exposedBy(symbols)) users.get(subject)!.add(project.shown(file.path));
  for (const file of definition.isInPlace ? definition.ownFiles.filter(isReached) : []) {
    for (const [component, template] of templatesIn(file, project))
      for (const subject of holdings.of(types.typeAt(component))) users.get(subject)!.add(template);
  }
  const unseen = [...users]
    .filter(([, paths]) => paths.size > 0)
    .map(([subject, paths]) => ({
      subject,
      node: subject.declarations[0].name,
      reason: `the compiler does not check its uses in ${inWords([...paths])}`,
    }));
  return { unseen, published: exposedBy(outsiders.published) };
}

/** An Angular template sees all that its component does not keep private. */
function templatesIn(file: ts.SourceFile, project: Project): [ts.ClassDeclaration, string][] {
  return file.statements
    .filter(ts.isClassDeclaration)
    .flatMap((component): [ts.ClassDeclaration, string][] => {
      const text =
        ts
          .getDecorators(component)
          ?.map((each) => each.getText())
          .join() ?? "";
      if (!/\b(template(Url)?|host)\s*:/.test(text)) return [];
      const url = /\btemplateUrl\s*:\s*["'`](?:\.\/)?([^"'`]+)/.exec(text)?.[1];
      const path = url && file.fileName.replace(/[^/]*$/, () => url);
      return [
        [component, path ? project.shown(path) : `the template in ${project.shown(file.fileName)}`],
      ];
    });
}
