/** What Java and Kotlin share: the helper is a member of the enum, so no file needs an import for it. */
import type { Node } from "web-tree-sitter";
import { codeOnly } from "../../../importers/syntax/mask.ts";
import { childOf } from "../../../importers/syntax/nodes.ts";
import { declaredName, offsetsOf, routineGiving } from "../../decisions/expressions.ts";
import type { JvmMeanings } from "../../decisions/languages/jvm-meanings.ts";
import type { DecidedEnum } from "../../decisions/model.ts";
import { qualifiedName, type CodeSymbol, type TypeSymbol } from "../../jvm/program/program.ts";
import { ancestorsOf, holds, isThis, unwrapped } from "../../jvm/program/syntax.ts";
import type { Edit, Existing } from "../model.ts";

const BUILT_IN =
  /^(name|ordinal|values|valueOf|entries|equals|hashCode|toString|compareTo|clone|finalize|wait|notify(All)?|get(Declaring)?Class|describeConstable)$/;
const IMPORT = /^import\s+(?:static\s+)?[\w.]*?(\w+)(\.\*)?(?:\s+as\s+(\w+))?[ \t]*;?[ \t]*\r?\n/gm;

export abstract class JvmWriter {
  protected readonly meanings: JvmMeanings;

  constructor(meanings: JvmMeanings) {
    this.meanings = meanings;
  }

  spelled(name: string): string {
    return name;
  }

  protected symbolOf(subject: DecidedEnum): TypeSymbol {
    return this.meanings.declared.get(subject)!;
  }

  /** Every function, field and property of the program that has this name. */
  protected declarationsOf(name: string): CodeSymbol[] {
    return this.meanings.program
      .filesWith(name)
      .flatMap(({ routines, variables }) => [...routines, ...variables])
      .filter((each) => each.name === name && !each.isLocal);
  }

  isTaken(name: string, subject: DecidedEnum): boolean {
    const symbol = this.symbolOf(subject);
    const { names, program } = this.meanings;
    return (
      BUILT_IN.test(name) ||
      offsetsOf(name, symbol.node).length > 0 ||
      (["function", "value"] as const).some(
        (each) => names.inside(symbol, name, each).length > 0,
      ) ||
      // Kotlin may extend an enum of Java's.
      program.others.some(({ text }) => text.includes(`${subject.name}.${name}`))
    );
  }

  obstacleOf(subject: DecidedEnum): string | undefined {
    const symbol = this.symbolOf(subject);
    const twins = [...this.meanings.declared.values()].filter(
      (each) => qualifiedName(each) === qualifiedName(symbol),
    );
    if (twins.length > 1 || symbol.modifiers.some((each) => /^(expect|actual)$/.test(each)))
      return "the enum is declared more than once, as for several platforms";
    return symbol.annotations.some(({ text }) => /JsonFormat\b.*\bOBJECT\b/s.test(text))
      ? "the enum is written to JSON as an object, which would gain a property"
      : undefined;
  }

  /** While the members are made, some are still null, and a `switch` on them throws. */
  protected mayRunEarly(node: Node, subject: DecidedEnum): boolean {
    const symbol = this.symbolOf(subject);
    if (node.tree !== symbol.node.tree || !holds(symbol.node, node)) return false;
    const routines = symbol.file.routines.filter(({ body }) => body && holds(symbol.node, body));
    const reached = new Set([node]);
    for (const each of reached) {
      const routine = routines.find(({ body }) => holds(body!, each));
      if (!routine)
        return !ancestorsOf(each).some(({ type }) =>
          /^(companion_object|static_initializer)$/.test(type),
        );
      for (const offset of offsetsOf(routine.name, symbol.node)) {
        const word = symbol.node.descendantForIndex(offset, offset + routine.name.length)!;
        const use =
          word.type === "identifier" ? this.meanings.program.syntax.useAt(word) : undefined;
        if (
          use &&
          (use.kind !== "name" || routine.isProperty) &&
          ![...reached].some(({ id }) => id === word.id)
        )
          reached.add(word);
      }
    }
    return false;
  }

  /** Whether it reads only variables, and getters that in every class do no more than that. */
  protected isSteady(expression: Node): boolean {
    const node = unwrapped(expression);
    if (isThis(node)) return true;
    if (node.text.endsWith("!!") && node.type === "unary_expression")
      return this.isSteady(node.firstChild!);
    const use = this.meanings.program.syntax.useOf(node);
    const [symbol] = use ? this.meanings.names.symbolsOf(use) : [];
    if (!use || !symbol || use.arguments.length > 0 || use.hasLambda) return false;
    const isPlain = (each: CodeSymbol): boolean =>
      each.is === "routine"
        ? each.parameters.length > 0 ||
          /^(\{\s*return\s+)?[\w.]*(;?\s*\})?$/.test(each.body?.text ?? "")
        : !each.modifiers.includes("volatile") && !childOf(each.node, "property_delegate");
    const isFixed =
      symbol.isLocal || symbol.is === "type" || (symbol.is === "variable" && !this.#isOpen(symbol));
    const all = isFixed
      ? [symbol, ...symbol.file.routines.filter((each) => each.node.equals(symbol.node))]
      : this.declarationsOf(symbol.name);
    return (
      all.every(isPlain) &&
      (symbol.is !== "type" || use.kind === "name") &&
      (!use.target || this.isSteady(use.target))
    );
  }

  #isOpen({ modifiers, owner }: CodeSymbol): boolean {
    return (
      owner?.kind === "interface" ||
      modifiers.some((each) => /^(open|abstract|override)$/.test(each))
    );
  }

  helperAround(
    expression: Node,
    tested: Node,
    subject: DecidedEnum,
  ): Omit<Existing, "place"> | undefined {
    const symbol = this.symbolOf(subject);
    const declaration = routineGiving(expression);
    const name = declaredName(declaration)?.text;
    const routine = symbol.file.routines.find(({ node }) => node.id === declaration?.id);
    if (
      !routine ||
      routine.owner !== symbol ||
      !isThis(tested) ||
      routine.receiver ||
      routine.clause
    )
      return undefined;
    const { modifiers, parameters, annotations, isProperty } = routine;
    const isOpen =
      this.meanings.program.syntax.language === "kotlin" ||
      modifiers.includes("public") ||
      !symbol.modifiers.includes("public");
    const isOverridden = symbol.members.some(
      ({ node }) => offsetsOf(routine.name, node).length > 0,
    );
    const isSpecial =
      modifiers.some((each) => /^(private|protected|internal|suspend|synchronized)$/.test(each)) ||
      annotations.some(({ text }) => /Deprecated|Composable/.test(text));
    if (
      !isOpen ||
      isOverridden ||
      isSpecial ||
      parameters.length > 0 ||
      this.mayRunEarly(expression, subject)
    )
      return undefined;
    return {
      name: name!,
      selector: isProperty ? name! : `${name}()`,
      declaration: routine.node,
      expression,
    };
  }

  /** The `;` that must end the members before anything can follow them. */
  protected terminatorOf(subject: DecidedEnum): Edit[] {
    const { body, members, file } = this.symbolOf(subject);
    if (childOf(body, ";", "enum_body_declarations")) return [];
    const last = members.at(-1)!.node;
    const comma = body!.children.find(
      ({ type, startIndex }) => type === "," && startIndex >= last.endIndex,
    );
    const start = comma?.startIndex ?? last.endIndex;
    return [{ file: file.name, start, end: comma?.endIndex ?? start, text: ";" }];
  }

  tidied(before: string, after: string): string {
    const usedIn = (text: string, name: string): boolean =>
      new RegExp(`(?<![\\w.])${name}\\b`).test(text.replace(IMPORT, ""));
    const tidy = after.replace(IMPORT, (line, last: string, star?: string, alias?: string) => {
      const name = alias ?? last;
      return !star && usedIn(codeOnly(before), name) && !usedIn(after, name) ? "" : line;
    });
    return tidy === after
      ? after
      : tidy
          .replace(/^((?:package|import)\b.*\r?\n\r?\n)(\r?\n)+/gm, "$1")
          .replace(/^(\r?\n)+/, "");
  }
}

export const EARLY = "it may run while the enum's members are made";
