/** Ties the properties that hold enums to what those enums become. */
import type { SourceEnum } from "../../2-read/enums.ts";
import type { Knowledge } from "../../5-analyse/site/analysis.ts";
import type { Site } from "../../5-analyse/site/site.ts";
import type { Emitted } from "../../7-write/emitted.ts";
import type { HeldEnum } from "./emit/context.ts";
import type { ValueObject } from "./model/value-object.ts";

export function emittedAt(position: number, enums: readonly Emitted[]): Emitted {
  return enums.find(({ subject }) => isAt(subject, position))!;
}

/** A value object tests and reads what it holds, whatever `@omit` says. */
export function keepNeededParts(all: readonly ValueObject[], site: Site): void {
  for (const { item } of all.flatMap(({ properties }) => properties)) {
    if (item.kind !== "enum") continue;
    const subject = site.definition.enums.find((each) => isAt(each, item.position))!;
    if (!site.isClass(subject)) site.infoOf(subject, "isDefined", subject.file);
    else for (const need of ["is", "fromJSON"]) site.need(subject, need);
  }
}

export function heldEnum(
  { subject, style, model, additions }: Emitted,
  known: Knowledge,
): HeldEnum {
  const isClass = style === "class";
  const naming = known.definition.namingOf(subject);
  const name = known.nameOf(subject, subject.file);
  const owner = isClass ? name : name.replace(/[^.]+$/, () => naming.beside("Info"));
  return { model, additions, owner, isClass, static: naming.static };
}

function isAt({ declarations }: SourceEnum, position: number): boolean {
  return declarations.some(({ pos }) => pos === position);
}
