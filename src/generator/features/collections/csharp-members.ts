/** The fields and methods of a collection's classes in C#. Each crosses for all members, or for none. */
import ts from "typescript";
import { camelCase, pascalCase, type Scope } from "../../6-emit/csharp/names.ts";
import type { Neighbours } from "../../6-emit/csharp/other-types.ts";
import { escaped } from "../../6-emit/csharp/literals.ts";
import { scalarOf } from "../../6-emit/typed/data-types.ts";
import type { Code } from "../../base/model/code.ts";
import type { Translator } from "../to-csharp/expressions.ts";
import { bind, translateBody } from "../to-csharp/statements.ts";
import { Untranslatable } from "../../7-write/behaviour/refusal.ts";
import {
  constantOf as literalOf,
  type Kind,
  kindOf,
  type Typed,
  typeText,
} from "../to-csharp/typed.ts";
import { constantOf } from "./constants.ts";
import type { Subclass } from "./model.ts";
import { instanceTypeOf } from "./read-members.ts";

export interface Crossed {
  /** Its name in C#. */
  readonly name: string;
  /** For a field. */
  readonly type: string | undefined;
  /** Its line in the abstract class, without the modifiers. */
  readonly declaration: string;
  readonly overrides: readonly Code[];
}

export interface Setting {
  readonly subclasses: readonly Subclass[];
  /** One for each subclass. */
  readonly translators: readonly Translator[];
  readonly checker: ts.TypeChecker;
  readonly file: Neighbours;
  readonly scope: Scope;
}

/** What a field of one member holds, if it is a constant that nothing can change. */
export function fieldValue(
  subclass: Subclass,
  name: string,
  { checker, file }: Setting,
): Typed | undefined {
  const property = instanceTypeOf(subclass.node, checker).getProperty(name);
  const node = property?.valueDeclaration;
  if (!node) return undefined;
  const isFixed = ts.isGetAccessor(node)
    ? !(property.flags & ts.SymbolFlags.SetAccessor)
    : ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly;
  const value = isFixed ? constantOf(subclass.node, name, checker) : undefined;
  const kind = kindOf(checker.getNonNullableType(checker.getTypeOfSymbol(property)), file.plans);
  if (value === undefined || !kind) return undefined;
  if (typeof kind === "string" || !("plan" in kind)) return literalOf(value);
  const member = kind.plan.model.members.find((each) => each.value === value);
  return (
    member && { text: `${file.nameOf(kind.plan)}.${kind.plan.identifiers.get(member.name)}`, kind }
  );
}

/** Gives the reason where it cannot cross. */
export function crossField(property: ts.Symbol, setting: Setting): Crossed | string {
  const { subclasses, checker, file, scope } = setting;
  const values = subclasses.map((each) => fieldValue(each, property.name, setting));
  const lacking = subclasses[values.indexOf(undefined)];
  if (lacking) return `it is no read-only constant in ${lacking.label}`;
  const kind = kindOf(checker.getNonNullableType(checker.getTypeOfSymbol(property)), file.plans);
  if (!kind) return "its type has no counterpart";
  const numbers = values.map((each) => parseFloat(each!.text));
  const type =
    kind === "double" && scalarOf(numbers) === "int" ? "int" : typeText(kind, file.nameOf);
  const name = scope.claim(pascalCase(property.name));
  const overrides = values.map((value) => `public override ${type} ${name} => ${value!.text};`);
  return { name, type, declaration: `${type} ${name} { get; }`, overrides };
}

export function crossMethod(property: ts.Symbol, setting: Setting): Crossed | string {
  const { subclasses, translators, checker, file, scope } = setting;
  const [signature, overload] = checker.getTypeOfSymbol(property).getCallSignatures();
  if (!signature || overload) return "it is overloaded";
  const returned = signature.getReturnType();
  const result = kindOf(returned, file.plans);
  const kinds = signature.parameters.map((each) =>
    kindOf(checker.getTypeOfSymbol(each), file.plans),
  );
  if (
    (!result && !(returned.flags & ts.TypeFlags.Void)) ||
    !kinds.every((kind): kind is Kind => !!kind)
  )
    return "only primitives and enums can be passed and returned";
  const variables = signature.parameters.map((each, index) => ({
    text: escaped(camelCase(each.name)),
    kind: kinds[index]!,
  }));
  const name = scope.claim(pascalCase(property.name));
  const parameters = variables
    .map(({ text, kind }) => `${typeText(kind, file.nameOf)} ${text}`)
    .join(", ");
  const head = `${result ? typeText(result, file.nameOf) : "void"} ${name}(${parameters})`;
  try {
    const overrides = subclasses.map((subclass, index) => {
      const translator = translators[index]!;
      const node = instanceTypeOf(subclass.node, checker).getProperty(
        property.name,
      )?.valueDeclaration;
      if (!node || !ts.isMethodDeclaration(node)) throw new Untranslatable(subclass.node.name!);
      for (const { text } of variables)
        if (!translator.scope.has(text)) translator.scope.claim(text);
      for (const [place, each] of node.parameters.entries()) {
        if (each.initializer ?? each.dotDotDotToken ?? !variables[place])
          throw new Untranslatable(each);
        bind(each, variables[place]!, translator);
      }
      const write = (value: ts.Expression | undefined): string => {
        if (!value !== !result) throw new Untranslatable(value ?? node.name);
        return value ? translator.as(result!, value) : "";
      };
      return translateBody(`public override ${head}`, node, write, translator);
    });
    return { name, type: undefined, declaration: `${head};`, overrides };
  } catch (error) {
    if (error instanceof Untranslatable) return error.message;
    throw error;
  }
}
