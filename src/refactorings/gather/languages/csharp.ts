/** C#'s helper is an extension method. This tells where it can be called, and how. */
import type { Node } from "web-tree-sitter";
import { escaped } from "../../../generator/6-emit/csharp/literals.ts";
import { upperFirst } from "../../../generator/base/model/naming.ts";
import { childOf, fieldOf, partAfter, partsOf } from "../../../importers/syntax/nodes.ts";
import type { NamedText } from "../../../text/joined-text.ts";
import { attributesOf } from "../../csharp/enums.ts";
import { reachOf, type MemberSymbol, type TypeSymbol } from "../../csharp/program/program.ts";
import {
  bare,
  lastName,
  modifiersOf,
  parametersOf,
  qualifierOf,
  resultTypeOf,
} from "../../csharp/program/syntax.ts";
import { isExtension } from "../../csharp/program/types.ts";
import { operatorOf, routineGiving } from "../../decisions/expressions.ts";
import type { CSharpMeanings } from "../../decisions/languages/csharp-meanings.ts";
import { isOrdinaryList } from "../../decisions/languages/csharp-syntax.ts";
import type { DecidedEnum } from "../../decisions/model.ts";
import { ancestorsOf } from "../../jvm/program/syntax.ts";
import { receiverOf } from "../copies.ts";
import {
  UNKNOWN_TYPE,
  UNSTEADY,
  type Caller,
  type Existing,
  type Gathering,
  type Use,
  type Writer,
  type Written,
} from "../model.ts";
import { writeExtensions } from "./csharp-helper.ts";

const ENUM_METHODS =
  /^(HasFlag|Equals|ToString|CompareTo|Get\w+|IsDefined|(Try)?(Parse|Format)|HasValue|Value)$/;

export class CSharpWriter implements Writer {
  readonly #meanings: CSharpMeanings;
  /** In lower case, with those of the new files. */
  readonly #paths: Set<string>;
  readonly #isInPlace: boolean;

  constructor(meanings: CSharpMeanings, texts: readonly NamedText[], isInPlace: boolean) {
    this.#meanings = meanings;
    this.#paths = new Set(texts.map(({ name }) => name.toLowerCase()));
    this.#isInPlace = isInPlace;
  }

  spelled(name: string): string {
    return upperFirst(name);
  }

  selectorOf(name: string): string {
    return `${name}()`;
  }

  isKeyword(name: string): boolean {
    return escaped(name) !== name;
  }

  isTaken(name: string, subject: DecidedEnum): boolean {
    const { program, enums, types } = this.#meanings;
    const isRival = (each: MemberSymbol): boolean => {
      if (each.owner.name === `${subject.name}Extensions` || each.owner.name === subject.name)
        return true;
      const extended = isExtension(each) && types.written(parametersOf(each.node)[0]!.type);
      return (
        extended !== false &&
        !enums.some(
          (other) => other !== subject && other.node.id === extended?.symbol?.parts[0]!.id,
        )
      );
    };
    return (
      ENUM_METHODS.test(name) ||
      name === `${subject.name}Extensions` ||
      program.membersNamed(name).some(isRival)
    );
  }

  obstacleOf(subject: DecidedEnum): string | undefined {
    const { symbol, node, file, entries, isFlags } = this.#meanings.declared.get(subject)!;
    if (isFlags) return "a value of a flags enum can be several members at once";
    if (!file.project.hasNewSyntax) return "the enum's project is older than C# 9";
    if (
      reachOf(symbol) === "private" ||
      ancestorsOf(node).some((each) => childOf(each, "type_parameter_list"))
    )
      return "the enum is private or lies in a generic type, so no extension method can take it";
    if (/^\s*#if\b/m.test(file.text.slice(node.startIndex, node.endIndex)))
      return "an #if decides which members the enum has";
    if (entries.some(({ value }) => value === undefined))
      return "the enum has computed values, so two members may be the same";
    const isBanned = (each: Node): boolean =>
      /^(System\.)?Obsolete\w*\(.*\btrue\s*\)$/s.test(each.text);
    return entries.some((each) => attributesOf(each.node).some(isBanned))
      ? "a member is obsolete as an error, so no code can answer for it"
      : undefined;
  }

  obstacleOfList(list: Node, declaration: Node | undefined): string | undefined {
    const owner = declaration?.parent!.type === "block" ? undefined : declaration?.parent!.parent;
    if (owner && modifiersOf(owner).includes("partial"))
      return "another part of its class may read its constant";
    return isOrdinaryList(list, declaration)
      ? undefined
      : "its collection may compare in a way of its own";
  }

  callerOf(use: Use, subject: DecidedEnum): Caller | string {
    const { symbol } = this.#meanings.declared.get(subject)!;
    const { names } = this.#meanings.types;
    const { first, tested } = use;
    const around = ancestorsOf(first);
    const isQuoted = (each: Node): boolean =>
      each.type === "query_expression" ||
      (each.type === "lambda_expression" && fieldOf(each, "body")?.type !== "block");
    // An expression tree can hold no pattern.
    if (!use.isPattern && around.some(isQuoted))
      return "it may be part of a query, which could not translate a call";
    if (
      around.some(
        (each) => /^(attribute|parameter)$/.test(each.type) || modifiersOf(each).includes("const"),
      )
    )
      return "it must be a constant";
    const value = this.#valueOf(tested);
    if (value?.symbol !== symbol) return UNKNOWN_TYPE;
    if (use.isRepeated && !this.#isSteady(tested)) return UNSTEADY;
    const { namespace, usings } = names.importsAt(first);
    const visible = [...usings, ...this.#meanings.fileOf(first).project.usings];
    if (
      symbol.namespace &&
      !`${namespace}.`.startsWith(`${symbol.namespace}.`) &&
      !visible.includes(symbol.namespace)
    )
      return "its file does not use the enum's namespace";
    const receiver = receiverOf(tested);
    return (helper, isNegated) =>
      value.isNullable || value.isLifted
        ? {
            text: `${receiver}${value.isNullable ? "?" : ""}.${helper} ${isNegated ? "!=" : "=="} true`,
            operator: "==",
          }
        : { text: `${isNegated ? "!" : ""}${receiver}.${helper}` };
  }

  /** `a?.b` is lifted: it may be null though `b` may not. */
  #valueOf(
    expression: Node,
  ): { symbol: TypeSymbol | undefined; isNullable: boolean; isLifted: boolean } | undefined {
    const { types } = this.#meanings;
    const node = bare(expression);
    const isLifted = /\?\s*[.[]/.test(node.text);
    // A `?.` in an argument or in parentheses lifts nothing.
    if (
      (isLifted && /[([]/.test(node.text)) ||
      /^(as|binary|prefix_unary)_expression$/.test(node.type)
    )
      return undefined;
    const holder = lastName(node)?.text === "Value" && qualifierOf(node);
    const held = holder ? this.#valueOf(holder) : undefined;
    if (held?.isNullable) return { ...held, isNullable: false };
    const local = node.type === "identifier" ? types.names.local(node) : undefined;
    const source = local && !local.type ? partAfter(local.nameNode.parent!, "=") : undefined;
    if (source && source.endIndex <= node.startIndex) {
      const first = this.#valueOf(source);
      return first && { ...first, isNullable: first.isNullable || first.isLifted, isLifted: false };
    }
    const type = types.of(node);
    return type && { symbol: type.symbol, isNullable: type.isNullable, isLifted };
  }

  /** Whether it reads only variables, fields, and properties that run no code in any class. */
  #isSteady(expression: Node): boolean {
    const { program, types } = this.#meanings;
    const node = bare(expression);
    if (!/^[@\p{L}\p{N}_.?!\s]+$/u.test(node.text)) return false;
    return node.descendantsOfType("identifier").every(
      (name) =>
        (name.startIndex === node.startIndex && types.names.local(name)) ||
        program.membersNamed(name.text).every(({ node: member }) => {
          if (member.type !== "property_declaration") return true;
          const getter =
            childOf(member, "arrow_expression_clause") ??
            partsOf(childOf(member, "accessor_list")).find((each) => childOf(each, "get"));
          return /^(\w+\s+)*(get\s*)?(=>|\{\s*return\b)?[\w\s.]*;?\s*\}?$/.test(getter?.text ?? "");
        }),
    );
  }

  helperAround(
    inner: Node,
    tested: Node,
    subject: DecidedEnum,
  ): Omit<Existing, "place"> | undefined {
    const { program, types, declared } = this.#meanings;
    const isChecked =
      inner.type === "switch_expression" &&
      operatorOf(inner.parent) === "&&" &&
      /^(global::)?(System\.)?Enum\.IsDefined\([\w\s.,()@]*\)$/.test(
        inner.parent!.firstChild!.text,
      );
    // Without that check, it throws for a value that is no member.
    if (inner.type === "switch_expression" && !isChecked) return undefined;
    const expression = isChecked ? inner.parent! : inner;
    const declaration = routineGiving(expression);
    const name = fieldOf(declaration, "name")?.text;
    const method = program.membersNamed(name ?? "").find(({ node }) => node.id === declaration!.id);
    if (!method || !isExtension(method) || resultTypeOf(method.node)?.text !== "bool")
      return undefined;
    const { symbol } = declared.get(subject)!;
    const [only, second] = parametersOf(method.node);
    const type = types.written(only!.type);
    const isBeside =
      method.owner.namespace === symbol.namespace &&
      method.owner.file.project === symbol.file.project;
    const isOwn =
      !second && only!.name.text === tested.text && type?.symbol === symbol && !type.isNullable;
    // The pragmas around it need lines of their own.
    const { previousSibling, nextSibling, startPosition, endPosition } = method.node;
    const isAlone =
      previousSibling!.endPosition.row < startPosition.row &&
      nextSibling!.startPosition.row > endPosition.row;
    return isBeside && isOwn && isAlone && reachOf(method) === reachOf(symbol)
      ? { name: method.name, selector: `${method.name}()`, declaration: method.node, expression }
      : undefined;
  }

  write(subject: DecidedEnum, gatherings: readonly Gathering[]): Written {
    return writeExtensions(subject, gatherings, this.#meanings, this.#paths, this.#isInPlace);
  }
}
