/** Gives an object of constants, the enum of plain JavaScript, what makes it an enum here. */
import ts from "typescript";
import { valuesOf } from "../../2-read/const-objects.ts";
import type { Fix } from "../../base/model/result.ts";
import { constObjectOf } from "../../base/syntax/const-object.ts";
import { bareValue, isExported, soleConstant } from "../../base/syntax/nodes.ts";

export function objectToEnum(statement: ts.Node): Fix | undefined {
  const declaration = soleConstant(statement);
  const object = declaration && !declaration.type && bareValue(declaration.initializer);
  if (!object || !ts.isObjectLiteralExpression(object) || !valuesOf(object)) return undefined;
  const name = declaration.name.text;
  const file = statement.getSourceFile();
  const hasType = file.statements.some(
    (each) =>
      (ts.isTypeAliasDeclaration(each) || ts.isInterfaceDeclaration(each)) &&
      each.name.text === name,
  );
  if (hasType || !/^\p{Lu}/u.test(name)) return undefined;

  const head = isExported(statement) ? "export type" : "type";
  const alias = `\n${head} ${name} = (typeof ${name})[keyof typeof ${name}];`;
  const assertion = constObjectOf(declaration) ? "" : " as const";
  const rest = file.text.slice(object.end, statement.end);
  const edit = { start: object.end, end: statement.end, text: assertion + rest + alias };
  return { title: "Turn into an enum", edits: [edit] };
}
