/** Ties the properties that hold enums to what those enums become. */
import type { SourceEnum } from "../../2-read/enums.ts";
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
    else for (const need of ["is", "json"] as const) site.need(subject, need);
  }
}

export function heldEnum({ subject, style, model, additions }: Emitted, site: Site): HeldEnum {
  const isClass = style === "class";
  const owner = isClass
    ? site.nameOf(subject, subject.file)
    : site.infoOf(subject, "isDefined", subject.file).replace(/\.isDefined$/, "");
  return { model, additions, owner, isClass, static: site.definition.namingOf(subject).static };
}

function isAt({ declarations }: SourceEnum, position: number): boolean {
  return declarations.some(({ pos }) => pos === position);
}
