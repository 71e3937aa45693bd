/**
 * A class needs proof: every value of an enum's type comes from a member, and goes only to code that
 * is understood. This finds what cannot be followed. None of it depends on what other enums become.
 */
import ts from "typescript";
import type { Definition } from "../2-read/definition.ts";
import { assertedValue, type SourceEnum } from "../2-read/enums.ts";
import { hasInfoClass } from "../2-read/info-class.ts";
import { contains, walk } from "../base/syntax/nodes.ts";
import { computedKeys } from "./computed-keys.ts";
import { conversions, guards, narrowerMethods, subclasses } from "./conversions.ts";
import { copies } from "./copies.ts";
import {
  ambientDeclarations,
  decorators,
  foreignCalls,
  foreignComponents,
  foreignTypes,
} from "./foreign-code.ts";
import { doubtHiddenMembers } from "./hidden-members.ts";
import type { Holdings } from "./holdings.ts";
import { Inquiry, type Check } from "./inquiry.ts";
import type { Obstacle } from "./obstacle.ts";
import { Reach } from "./reach.ts";
import { unseenUsersOf, type UnseenUsers } from "./unseen-users.ts";

const CHECKS: readonly Check[] = [
  foreignCalls,
  foreignComponents,
  foreignTypes,
  decorators,
  ambientDeclarations,
  conversions,
  guards,
  narrowerMethods,
  subclasses,
  copies,
  computedKeys,
];

/** A framework calls these of a file that nothing imports, and sends their results over the wire. */
const ENTRY_NAMES =
  /^(default|handler|load|loader|action|get(ServerSide|Static)Props|GET|POST|PUT|PATCH|DELETE)$/;

export interface Proof extends UnseenUsers {
  /** Why enums cannot be classes. */
  readonly doubts: readonly Obstacle[];
  /** Why their declarations cannot be replaced at all. */
  readonly stays: readonly Obstacle[];
  readonly reach: Reach;
  readonly holdings: Holdings;
}

export function prove(definition: Definition): Proof {
  const users = unseenUsersOf(definition);
  const stays = definition.enums.flatMap((subject) => reasonsToStay(subject, users, definition));
  const open = definition.enums.filter(
    (subject) => subject.statedStyle !== "plain" && stays.every((each) => each.subject !== subject),
  );
  const inquiry = new Inquiry(definition);
  const reach = new Reach(definition, inquiry.all);
  const checked = new Map<ts.SourceFile, Obstacle[]>();
  const doubtsOf = (subject: SourceEnum): Obstacle[] => {
    const found = dialectDoubts(subject, definition);
    let telling = found;
    for (const file of reach.of(subject)) {
      // One doubt settles it, but a few more files may show a plainer one.
      const isSettled =
        telling.length > 0 || new Set(found.map(({ node }) => node.getSourceFile())).size > 2;
      if (isSettled && !subject.statedStyle) break;
      if (!checked.has(file)) checked.set(file, doubtsIn(file, inquiry));
      found.push(...checked.get(file)!.filter((each) => each.subject === subject));
      telling = found.filter(namesItsEnum);
    }
    // Whoever insists on a class needs to hear of them all.
    return subject.statedStyle ? found : telling.length > 0 ? telling : found.slice(0, 3);
  };
  const doubts = open.flatMap(doubtsOf);
  const left = open.filter(
    (subject) => subject.statedStyle || doubts.every((each) => each.subject !== subject),
  );
  if (left.length > 0) doubtHiddenMembers(inquiry);
  const late = [...inquiry.doubts, ...(inquiry.hasUncheckedObjects ? inquiry.ifUnchecked : [])];
  doubts.push(...late.filter(({ subject }) => left.includes(subject)));
  return { ...users, stays, doubts, reach, holdings: inquiry.all };
}

function namesItsEnum({ subject, node }: Obstacle): boolean {
  const shown = ts.isDecorator(node) && !ts.isClassLike(node.parent) ? node.parent : node;
  return contains(shown, (each) => ts.isIdentifier(each) && each.text === subject.name);
}

function doubtsIn(file: ts.SourceFile, inquiry: Inquiry): Obstacle[] {
  walk(file, (node) => {
    if (ts.isEnumDeclaration(node) || ts.isImportDeclaration(node)) return false;
    for (const check of CHECKS) check(node, inquiry);
    return true;
  });
  if (inquiry.definition.isInPlace) doubtEntries(file, inquiry);
  return inquiry.doubts.splice(0);
}

function reasonsToStay(
  subject: SourceEnum,
  { unseen, published }: UnseenUsers,
  { project, isInPlace }: Definition,
): Obstacle[] {
  const { name } = subject.declarations[0];
  const because = (reason: string, node: ts.Node = name): Obstacle[] => [{ subject, node, reason }];
  for (const { node, name, value } of subject.declared) {
    if (!subject.constObject && assertedValue(node) !== undefined)
      return because(
        `the value of ${name} is asserted, so its type is not that of the value`,
        node,
      );
    if (typeof value === "number" && !Number.isFinite(value))
      return because(`${name} is ${value}, which has no literal type`, node);
  }
  if (project.dialectOf(subject.file.fileName).version < 304)
    return because("the project's TypeScript is older than `as const`");
  if (isInPlace && hasInfoClass(subject)) return because("it has its class beside it already");
  // Whoever asks for a class is told what to mend, and whoever asks for a style knows their users.
  const own =
    subject.statedStyle === "class" ? [] : unseen.filter((each) => each.subject === subject);
  const isPublished = published.has(subject) && !subject.statedStyle;
  return [...own, ...(isPublished ? because("it is part of the package's public API") : [])];
}

function doubtEntries(file: ts.SourceFile, inquiry: Inquiry): void {
  const { checker, definition } = inquiry;
  const module = checker.getSymbolAtLocation(file);
  const entries = module
    ? checker.getExportsOfModule(module).filter(({ name }) => ENTRY_NAMES.test(name))
    : [];
  if (entries.length === 0 || definition.importersOf(file.fileName).length > 0) return;
  for (const entry of entries) {
    const subjects = inquiry.all.of(checker.getTypeOfSymbol(entry));
    inquiry.doubt(
      subjects,
      entry.declarations?.[0] ?? file,
      (name) => `nothing imports this, so ${name} goes to a framework, or comes from one`,
    );
  }
}

function dialectDoubts(subject: SourceEnum, { project }: Definition): Obstacle[] {
  const { version, options } = project.dialectOf(subject.file.fileName);
  const isOldTarget = (options.target ?? ts.ScriptTarget.Latest) < ts.ScriptTarget.ES2015;
  const lack = version < 407 ? "TypeScript 4.7" : isOldTarget && "the target ES2015";
  return lack
    ? [{ subject, node: subject.declarations[0].name, reason: `a class needs ${lack} or later` }]
    : [];
}
