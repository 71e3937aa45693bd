/** Decides which class each helper and table moves into, or why it stays. */
import type { Node } from "web-tree-sitter";
import { upperFirst } from "../../../generator/base/model/naming.ts";
import { nameOf } from "../../../importers/csharp/types.ts";
import { childOf } from "../../../importers/syntax/nodes.ts";
import { attributesOf, type Subject } from "../enums.ts";
import {
  dotted,
  reachOf,
  type Access,
  type MemberSymbol,
  type TypeSymbol,
} from "../program/program.ts";
import { above, attributeName, isField, modifiersOf } from "../program/syntax.ts";
import type { Types } from "../program/types.ts";
import { hasDirective } from "../text.ts";
import { extentOf } from "../../editing/extents.ts";
import { carriageOf, type Carriage, type Place } from "./carry.ts";
import type { Foldable, Table } from "./find.ts";
import { isWritten, referencesTo, type References } from "./references.ts";

/** A class that takes helpers and tables. */
export interface Home extends Place {
  readonly subject: Subject;
  readonly name: string;
  /** It is the enum's own class, and does not stand beside it. */
  readonly isClass: boolean;
  readonly items: Item[];
}

export interface Item {
  readonly foldable: Foldable;
  readonly carriage: Carriage;
  readonly references: References;
  /** Its name in the class. */
  readonly name: string;
  readonly access: Exclude<Access, "private">;
  /** A table whose rows become answers. Any other moves as it is. */
  readonly isSplit: boolean;
  /** The old declaration stays, and forwards. */
  readonly stays: boolean;
}

export interface Fold {
  readonly homes: readonly Home[];
  readonly left: ReadonlyMap<Foldable, string>;
}

/** What a class has itself, and what rewritten code calls on it. */
const CLASS_NAMES = "Name Value IsKnown Values Names Parse TryParse HasFlag CompareTo".split(" ");
const INFO_NAMES = "Value IsKnown Of".split(" ");
const OBJECT_NAMES = "ToString Equals GetHashCode GetType".split(" ");

export function planFold(
  subject: Subject,
  foldables: readonly Foldable[],
  isClass: boolean,
  types: Types,
): Fold {
  const own = homeAt(subject.symbol, subject, isClass);
  const homes = [own];
  const left = new Map<Foldable, string>();
  /** Code that needs its own project gets a class there. */
  const homeIn = ({ owner }: MemberSymbol): Home | undefined => {
    if (isClass || owner.file.project === subject.file.project) return undefined;
    while (owner.outer) owner = owner.outer;
    let home = homes.find(({ beside }) => beside.file.project === owner.file.project);
    if (!home) homes.push((home = homeAt(owner, subject, false)));
    return home;
  };
  for (const foldable of foldables) {
    // Beside the values, a helper that decides nothing would only be harder to find.
    if (!isClass && foldable.kind === "helper" && !foldable.decides) continue;
    const references = referencesTo(foldable, isClass, types);
    let reason = obstacleTo(foldable, references, types);
    for (const home of reason ? [] : [own, homeIn(foldable.symbol)]) {
      const item = home && itemOf(foldable, references, home, types);
      if (item) reason = typeof item === "string" ? item : undefined;
      if (typeof item !== "object") continue;
      home!.items.push(item);
      break;
    }
    if (reason) left.set(foldable, reason);
  }
  for (const home of homes) dropUnmet(home, left);
  for (const { items } of homes.slice(1).filter(({ items }) => !items.some(hasAnswers)))
    for (const { foldable } of items.splice(0))
      left.set(
        foldable,
        `it needs its own project, and has no case for each member that a class there could hold`,
      );
  const kept = homes.filter(({ items, isClass }) => isClass || items.length > 0);
  const given = new Set<string>();
  return {
    homes: kept.map((home) =>
      home.isClass ? home : { ...home, name: freeInfoName(home, given, types) },
    ),
    left,
  };
}

function hasAnswers({ foldable, isSplit }: Item): boolean {
  return isSplit || (foldable.kind === "helper" && foldable.cases !== undefined);
}

/** A second class, or one whose name is taken, is called after its namespace. */
function freeInfoName({ name, beside }: Home, given: Set<string>, { names }: Types): string {
  const isFree = (each: string): boolean =>
    !given.has(each) && names.program.filesWith(each).length === 0;
  const prefixes = [
    "",
    ...beside.namespace
      .split(".")
      .reverse()
      .filter((each) => !name.startsWith(each)),
  ];
  let free = prefixes.map((each) => each + name).find(isFree) ?? name;
  for (let count = 2; !isFree(free); count++) free = `${name}${count}`;
  given.add(free);
  return free;
}

function homeAt(beside: TypeSymbol, subject: Subject, isClass: boolean): Home {
  const name = isClass ? subject.name : `${subject.name}Info`;
  const taken = [
    ...OBJECT_NAMES,
    ...(isClass ? [...CLASS_NAMES, ...subject.entries.map((each) => each.name)] : INFO_NAMES),
  ];
  return { subject, beside, name, isClass, items: [], taken: new Set(taken) };
}

function obstacleTo(foldable: Foldable, { names }: References, types: Types): string | undefined {
  const { node } = foldable.symbol;
  const { program } = types.names;
  if (hasDirective(program.fileOf(node), extentOf(node)))
    return "it has a directive such as `#if` among its lines";
  if (foldable.symbol.owner.parts.some((part) => childOf(part, "type_parameter_list")))
    return "its class is generic";
  if (foldable.kind === "table")
    return names.some(isWritten) || !modifiersOf(node).includes("readonly")
      ? "it may be changed while the program runs"
      : undefined;
  const { receiver, body } = foldable;
  if (modifiersOf(receiver.node!).some((each) => each !== "this"))
    return `it takes \`${receiver.name.text}\` by reference`;
  if (
    modifiersOf(node).includes("partial") ||
    attributesOf(node).some((each) => !/^(Obsolete|Pure|MethodImpl)$/.test(attributeName(each)))
  )
    return "its attributes may rely on where it stands";
  const uses = program.occurrencesIn(body, nameOf(receiver.name));
  const isChanged = (use: Node): boolean =>
    (isField(use, "left") && use.parent!.type === "assignment_expression") ||
    /^(ref|out) |^(\+\+|--)|(\+\+|--)$/.test(use.parent!.text);
  if (uses.some(isChanged)) return `it assigns to \`${receiver.name.text}\``;
  const isInStatic = (use: Node): boolean =>
    modifiersOf(above(use, ["lambda_expression", "local_function_statement"]) ?? use).includes(
      "static",
    );
  return uses.some(isInStatic)
    ? `\`${receiver.name.text}\` stands in a static function`
    : undefined;
}

function itemOf(
  foldable: Foldable,
  references: References,
  home: Home,
  types: Types,
): Item | string {
  const { symbol } = foldable;
  const { subject, beside, items } = home;
  const { project } = beside.file;
  if (!project.hasNewSyntax)
    return `the class needs C# 9, and the project of ${beside.name} has less`;
  const isAway = symbol.owner.file.project !== project;
  const isPublic = reachOf(symbol) === "public";
  if (isAway && !isPublic && project.isPublished)
    return `it would become public API of the package of ${beside.name}`;
  const carriage = carriageOf(foldable, home, types);
  if (typeof carriage === "string") return carriage;

  const isRead = !references.isOpen && references.reads !== undefined;
  // A member is not there yet while the answers of those above it are worked out.
  const isEarly =
    foldable.kind === "table" &&
    home.isClass &&
    [...foldable.rows.values()].some(({ value }) => value.text.includes(subject.name));
  const isSplit =
    foldable.kind === "table" && isRead && !isEarly && isAnswerable(foldable, subject);
  const name = foldable.kind === "helper" ? symbol.name : nameFor(foldable, isSplit, home);
  const signature = (each: Foldable): string | undefined =>
    each.kind === "helper" ? each.parameters.map(({ type }) => type?.text).join() : undefined;
  const isTwin = (other: Item): boolean =>
    other.name === name &&
    (other.foldable.kind === "table" ||
      foldable.kind === "table" ||
      signature(other.foldable) === signature(foldable));
  if (home.taken.has(name) || name === home.name || items.some(isTwin))
    return `${home.name} has a \`${name}\` already`;
  const access = isAway || (isPublic && beside === subject.symbol) ? "public" : "internal";
  const stays = foldable.kind === "table" ? references.isOpen : !isRead;
  return { foldable, carriage, references, name, access, isSplit, stays };
}

/** `null` stands for a missing row, so a table with gaps must have none of its own. */
function isAnswerable({ rows, valueType }: Table, { members }: Subject): boolean {
  const mayBeNull =
    valueType.text.endsWith("?") ||
    [...rows.values()].some(({ value }) => /^(null|default)\b/.test(value.text));
  return rows.size === members.length || !mayBeNull;
}

/** `_labels` gives `Label` for one member's row, and `Labels` for the whole table. */
function nameFor(
  { symbol: { name: table }, valueType }: Table,
  isOne: boolean,
  { subject, taken }: Home,
): string {
  const whole = upperFirst(table.replace(/^(_|s_|m_)+/, "")) || table;
  const stem = whole.replace(/(?<=.)(By\p{Lu}\w*|Map(ping)?s?|Dict(ionary)?|Table|Lookup)$/u, "");
  const one = stem.replace(/ies$/, "y").replace(/(?<=ss|sh|ch|x)es$|(?<![sui])s$/, "");
  const holdsMany = /\[\]$|^I?(ReadOnly)?(List|Collection|Enumerable|(Hash)?Set)</.test(
    valueType.text,
  );
  const name = isOne ? (holdsMany ? stem : one) : whole;
  return taken.has(name) ? subject.name + name : name;
}

/** What is private where it stands can be used only if it moves along. */
function dropUnmet({ items, beside }: Home, left: Map<Foldable, string>): void {
  for (let index = 0; index < items.length; index++) {
    const { foldable, carriage } = items[index]!;
    const unmet = [...carriage.needs].find(
      (need) => !items.some((each) => each.foldable.symbol === need && !each.stays),
    );
    if (!unmet) continue;
    left.set(foldable, `it uses \`${unmet.name}\`, which cannot be reached from ${beside.name}`);
    items.splice(index, 1);
    index = -1;
  }
}

/** How code at a place names the class. */
export function homeNameAt({ beside, name }: Home, at: Node, { names }: Types): string {
  return dotted(...names.spell(beside, at).split(".").slice(0, -1), name);
}
