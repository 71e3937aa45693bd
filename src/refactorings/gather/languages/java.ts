/** Java's helper is a method with a `switch` expression, or before Java 14 a field that each member states. */
import type { Node } from "web-tree-sitter";
import { escaped } from "../../../generator/6-emit/java/literals.ts";
import { childOf, childrenOf, fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import { foldersAbove } from "../../folders.ts";
import { commentsAbove } from "../../editing/extents.ts";
import { indentAt, startsLine } from "../../../text/lines.ts";
import type { DecidedEnum } from "../../decisions/model.ts";
import type { TypeSymbol } from "../../jvm/program/program.ts";
import { isThis, unwrapped } from "../../jvm/program/syntax.ts";
import { JVM_BUILD_FILE } from "../../project-kinds.ts";
import { isGuarded, receiverOf } from "../copies.ts";
import { answersOf, appended, labelsOf, replaced, unitOf } from "../layout.ts";
import {
  REMINDER,
  UNKNOWN_TYPE,
  UNSTEADY,
  type Caller,
  type Edit,
  type Gathering,
  type Use,
  type Writer,
  type Written,
} from "../model.ts";
import { EARLY, JvmWriter } from "./jvm.ts";

const LEVEL =
  /(?:JavaLanguageVersion\.of\(|JavaVersion\.VERSION_|jvmToolchain\(|\b(?:sourceCompatibility|release)(?:\.set\(|\s*=?\s*)["']?|<(?:maven\.compiler\.(?:source|release)|java\.version|source|release)>)(?:1[._])?(\d+)/g;
const SWITCH_EXPRESSIONS = 14;

export class JavaWriter extends JvmWriter implements Writer {
  selectorOf(name: string): string {
    return `${name}()`;
  }

  isKeyword(name: string): boolean {
    return escaped(name) !== name;
  }

  override obstacleOf(subject: DecidedEnum): string | undefined {
    const hasLombok = this.symbolOf(subject).annotations.some(({ text }) =>
      /ArgsConstructor/.test(text),
    );
    return hasLombok && !this.#hasSwitch(subject)
      ? "Lombok writes the enum's constructor"
      : super.obstacleOf(subject);
  }

  /** A build that states no level may have any. Code without a build is taken to be Java 17. */
  #hasSwitch({ at }: DecidedEnum): boolean {
    const folders = foldersAbove(at.path);
    const builds = this.meanings.program.others.filter(
      ({ name }) => JVM_BUILD_FILE.test(name) && folders.includes(foldersAbove(name)[0]!),
    );
    const levels = builds.flatMap(({ text }) =>
      [...text.matchAll(LEVEL)].map(([, level]) => Number(level)),
    );
    return builds.length === 0 || (levels.length > 0 && Math.min(...levels) >= SWITCH_EXPRESSIONS);
  }

  callerOf(use: Use, subject: DecidedEnum): Caller | string {
    const { names } = this.meanings;
    const typed = names.typeOf(use.tested);
    if (typed?.type !== this.symbolOf(subject)) return UNKNOWN_TYPE;
    if (this.mayRunEarly(use.first, subject)) return EARLY;
    const isSteady = this.isSteady(use.tested);
    if (use.isRepeated && !isSteady) return UNSTEADY;
    // A parameter's annotation is a wish, which the very test may be there to check.
    const isDeclared = !typed.isNullable && !names.symbolOf(use.tested)?.isLocal;
    const isBare = isDeclared || use.throwsOnNull || (isSteady && isGuarded(use));
    if (!isBare && !isSteady)
      return "its value may be null, and cannot be worked out a second time";
    const value = receiverOf(use.tested);
    const isOwn = isThis(unwrapped(use.tested));
    return (helper, isNegated) => {
      const call = `${isNegated ? "!" : ""}${isOwn ? "" : `${value}.`}${helper}`;
      const operator = isNegated ? "||" : "&&";
      return isBare
        ? { text: call }
        : { text: `${value} ${isNegated ? "==" : "!="} null ${operator} ${call}`, operator };
    };
  }

  write(subject: DecidedEnum, gatherings: readonly Gathering[]): Written {
    const symbol = this.symbolOf(subject);
    const { body, file } = symbol;
    const unit = unitOf(subject);
    const hasSwitch = this.#hasSwitch(subject);
    const open = openerOf(symbol);
    const answerOf = (each: Gathering): string =>
      hasSwitch ? switchOf(each, open) : this.#fieldOf(each);
    const fields = hasSwitch ? undefined : this.#withFields(subject, gatherings, unit);
    const methods = gatherings
      .filter(({ existing }) => !existing)
      .map((each) => {
        const lines = `${hasSwitch ? `// ${REMINDER}\n` : ""}return ${answerOf(each)};`;
        return `public boolean ${each.name}()${open}\n\t${lines.replaceAll("\n", "\n\t")}\n}`;
      });
    const added = [...(fields?.declarations ?? []), ...methods].join("\n\n");
    return {
      file: file.name,
      edits: [
        ...(fields?.edits ?? []),
        ...gatherings.flatMap((each) =>
          each.existing ? replaced(each.existing.expression, answerOf(each), file, unit) : [],
        ),
        ...(added ? [...this.terminatorOf(subject), ...appended(body!, added, file, unit)] : []),
      ],
    };
  }

  #fieldOf({ name, subject }: Gathering): string {
    const { file, node } = this.symbolOf(subject);
    const isUsed = file.variables.some(
      (each) =>
        each.name === name &&
        each.node.startIndex > node.startIndex &&
        each.node.endIndex < node.endIndex,
    );
    return isUsed ? `${name}Member` : name;
  }

  /** Each constructor takes the answers, and each member states them. */
  #withFields(
    subject: DecidedEnum,
    gatherings: readonly Gathering[],
    unit: string,
  ): { edits: Edit[]; declarations: string[] } {
    const symbol = this.symbolOf(subject);
    const { body, members, file } = symbol;
    const names = gatherings.map((each) => this.#fieldOf(each));
    const parameters = names.map((each) => `boolean ${each}`).join(", ");
    const fields = names.map((each) => `private final boolean ${each};`);
    const stores = names.map((each) => `this.${each} = ${each};`);
    const declarations = childOf(body, "enum_body_declarations");
    const constructors = childrenOf(declarations, "constructor_declaration");
    const insert = (start: number, text: string): Edit => ({
      file: file.name,
      start,
      end: start,
      text,
    });
    // Nothing can follow a variable number of arguments.
    const isFirst = constructors.some((each) =>
      childOf(fieldOf(each, "parameters"), "spread_parameter"),
    );
    const extended = (list: Node, added: string): Edit => {
      const last = partsOf(list).at(-1);
      if (!last) return insert(list.startIndex + 1, added);
      return isFirst
        ? insert(list.startIndex + 1, `${added}, `)
        : insert(last.endIndex, `, ${added}`);
    };
    const edits = members.map(({ node, nameNode }, index) => {
      const answers = gatherings
        .map((each) => each.members.includes(subject.members[index]!))
        .join(", ");
      const list = fieldOf(node, "arguments");
      return list ? extended(list, answers) : insert(nameNode.endIndex, `(${answers})`);
    });
    const [first] = constructors;
    if (!first) {
      const constructor = `${subject.name}(${parameters})${openerOf(symbol)}\n\t${stores.join("\n\t")}\n}`;
      return { edits, declarations: [fields.join("\n"), constructor] };
    }
    const indent = indentAt(file.text, first.startIndex);
    const lastField = childrenOf(declarations, "field_declaration").findLast(
      ({ endIndex }) => endIndex <= first.startIndex,
    );
    const lineEnd = ({ endIndex }: Node): number =>
      endIndex + /^[ \t]*(\/\/.*)?/.exec(file.text.slice(endIndex))![0].length;
    edits.push(
      lastField
        ? insert(lineEnd(lastField), fields.map((each) => `\n${indent}${each}`).join(""))
        : insert(
            (commentsAbove(first)[0] ?? first).startIndex,
            `${fields.join(`\n${indent}`)}\n\n${indent}`,
          ),
    );
    for (const constructor of constructors) {
      edits.push(extended(fieldOf(constructor, "parameters")!, parameters));
      const block = fieldOf(constructor, "body")!;
      const delegation = fieldOf(childOf(block, "explicit_constructor_invocation"), "arguments");
      // They are stored before anything can return or read them, unless the body only stores too.
      const isPlain = partsOf(block).every(({ text }) => /^this\.\w+\s*=[^;]*;$/.test(text));
      const after = (isPlain ? partsOf(block).at(-1) : undefined) ?? block.firstChild!;
      const isEmpty = block.childCount === 2 && block.startPosition.row === block.endPosition.row;
      const text =
        stores.map((each) => `\n${indent}${unit}${each}`).join("") + (isEmpty ? `\n${indent}` : "");
      edits.push(
        delegation ? extended(delegation, names.join(", ")) : insert(lineEnd(after), text),
      );
    }
    return { edits, declarations: [] };
  }
}

/** A block opens as the enum's own does: on the line of its head, or below it. */
function openerOf({ file, body }: TypeSymbol): string {
  return startsLine(file.text, body!.startIndex) ? "\n{" : " {";
}

function switchOf(gathering: Gathering, open: string): string {
  const arms = answersOf(gathering).map(
    ([members, answer]) =>
      `\tcase ${labelsOf(
        members.map(({ name }) => name),
        ", ",
        ",\n\t\t\t",
      )} -> ${answer};`,
  );
  return [`switch (this)${open}`, ...arms, "}"].join("\n");
}
