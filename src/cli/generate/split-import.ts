/** Shares the import of several files out among them, so that each still has an output of its own. */
import type { Diagnostic, Span } from "../../generator/base/model/result.ts";
import type { ImportResult, Place } from "../../importers/import.ts";
import { codeOnly } from "../../importers/syntax/mask.ts";
import type { NamedText } from "../../text/joined-text.ts";
import { moved } from "../../text/spans.ts";

/** A file of the joined text. */
export interface Placed extends Span {
  readonly linesAbove: number;
}

/** An enum in either form, a class of a collection, or a value object. */
const DECLARATION =
  /^export (?:enum|(?:abstract )?class|type|interface|const(?= \S+ = \{)) ([\p{ID_Continue}$]+)/u;
/** A name, but not that of a member or a property. */
const MENTION = /(?<![.\p{ID_Continue}])(\p{ID_Continue}+)(?!\p{ID_Continue}|\??:| =)/gu;

const BARE_MEMBER = /^ +\p{ID_Continue}+,/u;

/** Unlike `joinFiles`, this also takes texts that have `// @filename:` lines of their own. */
export function joinInputs(files: readonly NamedText[]): { text: string; places: Placed[] } {
  if (files.length === 1)
    return { text: files[0]!.text, places: [{ start: 0, end: Infinity, linesAbove: 0 }] };
  let text = "";
  let linesAbove = 0;
  const places = files.map((file) => {
    text += `// @filename: ${file.name.replace(/[\r\n]/g, " ")}\n`;
    const place = {
      start: text.length,
      end: text.length + file.text.length,
      linesAbove: ++linesAbove,
    };
    text += `${file.text}\n`;
    linesAbove += file.text.split("\n").length;
    return place;
  });
  return { text, places };
}

export function diagnosticsIn(place: Placed, all: readonly Diagnostic[]): Diagnostic[] {
  return all
    .filter(({ start }) => holds(place, start))
    .map((each) => ({
      ...moved(each, -place.start),
      line: Math.max(1, each.line - place.linesAbove),
    }));
}

/** An error without a place of its own, such as that there is no enum, is the first file's. */
function holds({ start, end, linesAbove }: Placed, offset: number): boolean {
  return (start <= offset || linesAbove <= 1) && offset <= end;
}

/**
 * For each file, the part of the definition that holds its enums, or `undefined` if it has none.
 * Files whose enums name one another share the part of the one that the definition begins with. Origins stay in the joined text.
 */
export function splitImport(
  { definition = "", origins }: ImportResult,
  places: readonly Placed[],
): (Pick<ImportResult, "definition" | "origins"> | undefined)[] {
  const lines = definition.split("\n");
  const fileOf = (origin: Place | undefined): number =>
    Math.max(
      0,
      places.findIndex((place) => holds(place, origin?.start ?? 0)),
    );

  // What follows a declaration belongs to it, and so does the comment above it.
  const homes = new Map<string, number>();
  const owners: number[] = [];
  for (const [index, line] of lines.entries()) {
    const name = DECLARATION.exec(line)?.[1];
    owners.push(name ? fileOf(origins[index]) : (owners.at(-1) ?? fileOf(origins[0])));
    if (!name) continue;
    homes.set(name, owners[index]!);
    for (let above = index - 1; lines[above]; above--) owners[above] = owners[index]!;
  }

  let groups = places.map((_, index) => index);
  for (const [index, line] of codeOnly(definition).split("\n").entries()) {
    for (const [, name] of line.replace(BARE_MEMBER, "").matchAll(MENTION)) {
      const pair = [owners[index]!, homes.get(name!) ?? owners[index]!].map((at) => groups[at]!);
      if (pair[0] === pair[1]) continue;
      const [first] = pair.toSorted((a, b) => owners.indexOf(a) - owners.indexOf(b));
      groups = groups.map((each) => (pair.includes(each) ? first! : each));
    }
  }
  return places.map((_, file) => {
    if (![...homes.values()].some((home) => groups[home] === file)) return undefined;
    const isOwn = (_: unknown, index: number): boolean => groups[owners[index]!] === file;
    return { definition: lines.filter(isOwn).join("\n"), origins: origins.filter(isOwn) };
  });
}
