import ts from "typescript";
import type { Member } from "../base/model/model.ts";
import type { EnumTypes } from "./enum-types.ts";
import type { SourceEnum } from "./enums.ts";

/** A named type for some of an enum's members. */
export interface SourceGroup {
  readonly subject: SourceEnum;
  readonly statement: ts.TypeAliasDeclaration;
  readonly members: readonly Member[];
}

export function readGroup(statement: ts.Statement, types: EnumTypes): SourceGroup | undefined {
  if (!ts.isTypeAliasDeclaration(statement) || statement.typeParameters) return undefined;
  const type = types.pure(types.typeAt(statement.type));
  if (!type || type.hasNull || type.hasUndefined) return undefined;
  const { subject, isWhole } = type;
  const isListed = ts.isUnionTypeNode(statement.type);
  if (subject.model.flags) return undefined;
  if ((isWhole && !isListed) || subject.file !== statement.getSourceFile()) return undefined;
  const members = subject.model.members.filter((member) => type.members.has(member));
  return { subject, statement, members };
}
