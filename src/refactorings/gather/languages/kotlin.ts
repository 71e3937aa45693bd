/** Kotlin's helper is a property of the enum, with a `when` that has no `else`. */
import type { Node } from "web-tree-sitter";
import { escaped } from "../../../generator/6-emit/kotlin/literals.ts";
import { childOf } from "../../../importers/syntax/nodes.ts";
import { commentsAbove } from "../../editing/extents.ts";
import { offsetsOf, valueKey } from "../../decisions/expressions.ts";
import type { DecidedEnum } from "../../decisions/model.ts";
import { ancestorsOf, annotationName, holds, isThis, unwrapped } from "../../jvm/program/syntax.ts";
import { isGuarded, receiverOf } from "../copies.ts";
import { answersOf, appended, labelsOf, replaced, unitOf } from "../layout.ts";
import {
  REMINDER,
  UNKNOWN_TYPE,
  UNSTEADY,
  type Caller,
  type Gathering,
  type Use,
  type Writer,
  type Written,
} from "../model.ts";
import { EARLY, JvmWriter } from "./jvm.ts";

export class KotlinWriter extends JvmWriter implements Writer {
  selectorOf(name: string): string {
    return name;
  }

  isKeyword(name: string): boolean {
    return escaped(name) !== name;
  }

  /** A member would also win over an extension, and over an outer property where the enum is a receiver. */
  override isTaken(name: string, subject: DecidedEnum): boolean {
    const receives = new RegExp(`\\b(with|apply|run)\\b|\\b${subject.name}\\??\\.[(\\p{Ll}]`, "u");
    const isRival = this.declarationsOf(name).some((each) =>
      each.is === "routine" && each.receiver
        ? this.meanings.enumOf(this.meanings.names.typeNamed(each.receiver)) === subject ||
          !this.meanings.names.typeNamed(each.receiver)
        : each.is === "variable" && each.owner?.kind !== "enum" && receives.test(each.file.text),
    );
    return isRival || super.isTaken(name, subject);
  }

  override obstacleOf(subject: DecidedEnum): string | undefined {
    const isBanned = this.symbolOf(subject).members.some(({ annotations }) =>
      annotations.some(({ text }) => /DeprecationLevel\.(ERROR|HIDDEN)/.test(text)),
    );
    return isBanned
      ? "a member is deprecated as an error, so no code can answer for it"
      : super.obstacleOf(subject);
  }

  callerOf(use: Use, subject: DecidedEnum): Caller | string {
    const { names } = this.meanings;
    const tested = unwrapped(use.tested);
    // The grammar hands the `!` of `!a.equals(b)` to the receiver.
    const typed = tested.text.startsWith("!") ? undefined : names.typeOf(tested);
    if (typed?.type !== this.symbolOf(subject) || this.#mayBeAnother(tested, subject))
      return UNKNOWN_TYPE;
    if (this.mayRunEarly(use.first, subject)) return EARLY;
    if (use.isRepeated && !this.isSteady(tested)) return UNSTEADY;
    const scope = ancestorsOf(use.first).findLast(({ type }) =>
      /^(function_body|anonymous_initializer|lambda_literal)$/.test(type),
    );
    const isNarrowed = subject.decisions.some(
      (each) =>
        each.kind === "switch" &&
        each.node.type === "when_expression" &&
        each.node.tree === tested.tree &&
        scope &&
        holds(scope, each.node) &&
        each.about === valueKey(tested) &&
        !each.isExhaustive &&
        !/\belse\s*->/.test(each.node.text),
    );
    if (isNarrowed) return "a `when` on its value may be complete only because of it";

    const value = receiverOf(tested);
    const isCast =
      typed.isNullable &&
      isGuarded(use) &&
      this.isSteady(tested) &&
      /^val\b|^\w+\s*:/.test(this.#localText(tested));
    if (!typed.isNullable || isCast)
      return (helper, isNegated) => {
        const isShadowed = names.lookUp(helper, tested, "value").some(({ isLocal }) => isLocal);
        const receiver = value === "this" && !isShadowed ? "" : `${value}.`;
        return { text: `${isNegated ? "!" : ""}${receiver}${helper}` };
      };
    if (scope && this.#mayBeCast(tested, scope))
      return "its value may have been smart-cast, which only the compiler knows";
    return (helper, isNegated) => ({
      text: `${value}?.${helper} ${isNegated ? "!=" : "=="} true`,
      operator: "==",
    });
  }

  #localText(tested: Node): string {
    const symbol = this.meanings.names.symbolOf(tested);
    return symbol?.isLocal ? symbol.node.text : "";
  }

  /** In a lambda, a bare name may be a property of a receiver that is not in sight. */
  #mayBeAnother(tested: Node, { name }: DecidedEnum): boolean {
    if (tested.type !== "identifier" || this.meanings.names.symbolOf(tested)?.isLocal) return false;
    if (ancestorsOf(tested).every(({ type }) => type !== "lambda_literal")) return false;
    const written = this.declarationsOf(tested.text).map((each) =>
      "type" in each ? each.type?.text : undefined,
    );
    return new Set(written.filter((each) => each?.includes(name))).size > 1;
  }

  /** Whether code before it may have ruled out `null`, so that `?.` would get a warning. */
  #mayBeCast(tested: Node, scope: Node): boolean {
    const { text } = this.meanings.fileOf(tested);
    return offsetsOf(isThis(tested) ? "this" : tested.text, scope).some((offset) => {
      const [before, after] = [
        text.slice(Math.max(0, offset - 20), offset),
        text.slice(offset + tested.text.length),
      ];
      const isDeclared = /\bva[lr]\s+$/.test(before);
      const tells =
        /^\s*(!!|\?[.:]|[!=]=|=|!?is\b|as\b)/.test(after) ||
        /(NotNull|when|require|check)\s*\($|[!=]=\s*$/.test(before);
      return offset < tested.startIndex && !isDeclared && tells;
    });
  }

  write(subject: DecidedEnum, gatherings: readonly Gathering[]): Written {
    const { body, file, members, modifiers } = this.symbolOf(subject);
    const unit = unitOf(subject);
    const isDeprecated = members.some(({ annotations }) =>
      annotations.some((each) => annotationName(each) === "Deprecated"),
    );
    const whenOf = (gathering: Gathering): string => {
      const arms = answersOf(gathering).map(([own, answer]) => {
        const labels = own.map((each) => members[subject.members.indexOf(each)]!.nameNode.text);
        return `\t${labelsOf(labels, ", ", ",\n\t")} -> ${answer}`;
      });
      return [`${isDeprecated ? '@Suppress("DEPRECATION") ' : ""}when (this) {`, ...arms, "}"].join(
        "\n",
      );
    };
    // A library in explicit API mode says `public` of its enum, and must of the property.
    const visibility = modifiers.includes("public") ? "public " : "";
    const added = gatherings
      .filter(({ existing }) => !existing)
      .map(
        (each) =>
          `// ${REMINDER}\n${visibility}val ${each.name}: Boolean\n\tget() = ${whenOf(each).replaceAll("\n", "\n\t")}`,
      )
      .join("\n\n");
    const companion = childOf(body, "companion_object");
    const before = companion && (commentsAbove(companion)[0] ?? companion);
    return {
      file: file.name,
      edits: [
        ...gatherings.flatMap((each) =>
          each.existing ? replaced(each.existing.expression, whenOf(each), file, unit) : [],
        ),
        ...(added
          ? [...this.terminatorOf(subject), ...appended(body!, added, file, unit, before)]
          : []),
      ],
    };
  }
}
