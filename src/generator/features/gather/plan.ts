/** Decides, for one set, where its helper stands, what it is called, and which copies can call it. */
import ts from "typescript";
import { NESTED, RequestError } from "../../../decisions/gathered.ts";
import { namesFor } from "../../../decisions/names.ts";
import type { MemberSet } from "../../../decisions/repeats.ts";
import type { Definition } from "../../2-read/definition.ts";
import { isAmbient } from "../../2-read/members.ts";
import { freeName } from "../../base/model/naming.ts";
import { isInside } from "../../base/syntax/nodes.ts";
import type { DecidedSubject, Described, Subject } from "../decisions/model.ts";
import { literalValue } from "../decisions/values.ts";
import { chainCopy } from "./chain-copies.ts";
import { existingHelpers } from "./existing.ts";
import { listCopy } from "./list-copies.ts";
import type { Copy, Existing, Gathering, Route } from "./model.ts";
import { calledAt } from "./names.ts";
import type { Routes } from "./routes.ts";

export interface Planning {
  readonly definition: Definition;
  readonly routes: Routes;
  /** The names that other sets have been given. */
  readonly names: Set<string>;
  /** The code that other sets replace. */
  readonly taken: ts.Node[];
}

export function plan(
  subject: DecidedSubject,
  { members, places }: MemberSet<Described>,
  stated: string | undefined,
  planning: Planning,
): Gathering {
  const { definition, names, taken } = planning;
  const left: Gathering["left"] = [];
  const obstacle = obstacleOf(subject, definition);
  const helpers = existingHelpers(subject, members).filter(
    ({ name }) => (stated ?? name.text) === name.text,
  );
  const copiesFor = (existing: Existing | undefined): Copy[] =>
    places
      .filter(({ node }) => !existing || !isInside(node, existing.statement))
      .flatMap((place) => {
        const copy =
          obstacle ??
          (place.kind === "chain"
            ? chainCopy(place, definition.types.checker)
            : listCopy(place, definition));
        const isNested =
          typeof copy !== "string" &&
          copy.uses.some(({ node }) =>
            taken.some((each) => isInside(node, each) || isInside(each, node)),
          );
        if (typeof copy !== "string" && !isNested) return copy;
        left.push({
          place,
          reason: typeof copy === "string" ? copy : NESTED,
        });
        return [];
      });

  const beside = subject.declaration.getSourceFile();
  const filesOf = (copies: readonly Copy[]): Set<ts.SourceFile> =>
    new Set(copies.flatMap(({ uses }) => uses.map(({ node }) => node.getSourceFile())));
  const users = new Set(places.map(({ node }) => node.getSourceFile()));
  // One in another file serves only where nobody has to start importing that file for it.
  const serves = ({ statement, name }: Existing): boolean => {
    const file = statement.getSourceFile();
    const knows = (other: ts.SourceFile): boolean =>
      other === file || definition.importersOf(file.fileName).includes(other.fileName);
    return (
      (file === beside || [...users].every(knows)) &&
      [...users].every((other) => isFreeOrSame(name, other, definition))
    );
  };
  const existing = helpers
    .toSorted(
      (a, b) =>
        Number(b.statement.getSourceFile() === beside) -
        Number(a.statement.getSourceFile() === beside),
    )
    .find(serves);
  const home = existing?.statement.getSourceFile() ?? beside;
  const possible = copiesFor(existing);

  const files = [home, ...filesOf(possible)];
  const isTaken = (name: string): boolean =>
    names.has(name) || files.some((file) => definition.references.isTaken(name, file));
  if (stated && !existing && isTaken(stated))
    throw new RequestError(`The name ${stated} is taken in a file that needs the helper.`);
  const suggested = namesFor(subject, members, places.map(calledAt));
  const name =
    existing?.name.text ??
    stated ??
    suggested.find((each) => !isTaken(each)) ??
    freeName(suggested.at(-1)!, isTaken);
  names.add(name);

  const neighbours = [
    subject.name,
    subject.typeAlias?.name.text ?? [],
    existing?.name.text ?? [],
  ].flat();
  const routes = new Map<ts.SourceFile, Route>();
  const problems = new Map<ts.SourceFile, string>();
  for (const file of ts.isExternalModule(home) ? filesOf(possible) : []) {
    const route = file !== home && planning.routes.to(home, neighbours, file);
    if (typeof route === "string") problems.set(file, route);
    else if (route) routes.set(file, route);
  }
  const copies = possible.filter((copy) => {
    const [reason] = [...filesOf([copy])].flatMap((file) => problems.get(file) ?? []);
    if (reason) left.push({ place: copy.place, reason });
    return !reason;
  });
  taken.push(...copies.flatMap(({ uses }) => uses.map(({ node }) => node)));
  const { checker } = definition.types;
  const signature = existing && checker.getSignatureFromDeclaration(existing.fn);
  const isGuard = !!signature && !!checker.getTypePredicateOfSignature(signature);
  return { subject, members, name, existing, home, routes, copies, left, isGuard };
}

/** Whether a file can call a function by its name. */
function isFreeOrSame(
  name: ts.Identifier,
  file: ts.SourceFile,
  { references }: Definition,
): boolean {
  const uses = [name, ...references.to(name)];
  return (
    !references.isTaken(name.text, file) ||
    (uses.some((use) => use.getSourceFile() === file) &&
      references.bindingsOf(name.text, file) === 1)
  );
}

function obstacleOf(
  { declaration, members, kind }: Subject,
  { project }: Definition,
): string | undefined {
  const { fileName } = declaration.getSourceFile();
  if (!project.owns(fileName) || isAmbient(declaration))
    return "the enum is only declared, so no function can stand beside it";
  if (!ts.isSourceFile(declaration.parent)) return "the enum is not at the top level of its file";
  const isComputed = (node: ts.EnumMember): boolean =>
    !!node.initializer && literalValue(node.initializer) === undefined;
  const isOld =
    project.dialectOf(fileName).version < 500 &&
    ts.isEnumDeclaration(declaration) &&
    declaration.members.some(isComputed);
  const isUnknown = kind === "enum" && members.some(({ value }) => value === undefined);
  return isOld || isUnknown
    ? "the enum has computed values, so the compiler cannot tell that every member is answered"
    : undefined;
}
