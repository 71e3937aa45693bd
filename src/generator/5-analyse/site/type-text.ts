/** Writes types as they are once the enums are rewritten. */
import ts from "typescript";
import type { EnumType } from "../../2-read/enum-types.ts";
import { unionOf } from "../../base/model/literals.ts";
import type { Knowledge } from "./analysis.ts";

const FORMAT =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** `E`, or `E<"A" | "B">` for some of a class's members. It leaves out `null` and `undefined`. */
export function enumTypeText(type: EnumType, at: ts.Node, site: Knowledge): string {
  const { subject, members, isWhole } = type;
  const name = site.nameOf(subject, at);
  if (isWhole || subject.model.flags || !site.isClass(subject)) return name;
  const group = site.plan.groupOf(type);
  if (group?.statement.getSourceFile() === at.getSourceFile() && name === subject.name) {
    if (!ts.findAncestor(at, (node) => node === group.statement)) return group.statement.name.text;
  }
  return `${name}<${unionOf([...members].map((member) => member.name))}>`;
}

export function nullishText({ hasNull, hasUndefined }: EnumType): string {
  return (hasNull ? " | null" : "") + (hasUndefined ? " | undefined" : "");
}

export function typeText(type: ts.Type, at: ts.Node, site: Knowledge): string {
  const own = type.isTypeParameter() ? undefined : site.classType(type);
  if (own) return enumTypeText(own, at, site) + nullishText(own);
  const text = site.checker.typeToString(type, at, FORMAT);
  const classes = new Map(
    site.definition.enums.filter((each) => site.isClass(each)).map((each) => [each.name, each]),
  );
  const pattern =
    /"(?:[^"\\]|\\.)*"|\bRecord<([\w$]+),|([\p{ID_Continue}$]+)\.([\p{ID_Continue}$]+)/gu;
  return text.replace(pattern, (whole, keyed?: string, owner?: string, name?: string) => {
    if (keyed && classes.has(keyed)) return `Record<${keyed}["value"],`;
    const member = owner && name ? classes.get(owner)?.byName.get(name) : undefined;
    if (member && classes.get(owner!)!.model.flags) return owner!;
    return member ? `${owner}<${unionOf([member.name])}>` : whole;
  });
}
