import ts from "typescript";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import { commentText } from "../base/model/literals.ts";
import type { Entry, Member, Value } from "../base/model/model.ts";
import type { Fix } from "../base/model/result.ts";
import { commentAfter, commentsBefore } from "../base/syntax/comments.ts";
import { hasModifier, spanOf } from "../base/syntax/nodes.ts";
import { unquoted } from "../base/tags/parse.ts";
import { nameOfLine } from "./flag-lines.ts";
import { readNotes, tagOf, type Notes } from "./notes.ts";

export interface DeclaredMember {
  readonly node: ts.EnumMember;
  readonly name: string;
  readonly value: Value;
  readonly notes: Notes;
  readonly after: string | undefined;
}

const RESERVED = new Set(["prototype", "__proto__", "~standard", "(unknown)"]);

/** The lines of an enum that have a usable name and value. The others are reported. */
export function readDeclaredMembers(
  nodes: readonly ts.EnumMember[],
  valueOf: (node: ts.EnumMember, name: string) => Value | undefined,
  reporter: Reporter,
): DeclaredMember[] {
  const unnumbered = new Set<ts.Node>();
  return nodes.flatMap((node) => {
    const name = nameOfLine(node);
    const member = `${node.parent.name.text}.${name}`;
    const value = valueOf(node, name);
    if (RESERVED.has(name)) reporter.report("reserved-name", node.name, { name });
    else if (value === undefined) {
      if (node.initializer) {
        const reason = "it is worked out at run time, or comes from a file that is not here";
        reporter.report("unknown-value", node.initializer, { member, reason });
      } else if (isAmbient(node.parent) && !unnumbered.has(node.parent)) {
        const reason = "a `declare enum` does not number its members";
        reporter.report("unknown-value", node, { member, reason }, [numbering(node.parent)]);
      }
      unnumbered.add(node.parent);
    } else if (typeof value === "number" && Number.isNaN(value)) {
      reporter.report("unsupported-value", node, { member, value });
    } else {
      // `-0` has no literal type, and is `===` to 0.
      return [{ node, name, value: value === 0 ? 0 : value, ...notesOf(node, reporter) }];
    }
    return [];
  });
}

/** Makes one member of all the lines that have the same value. */
export function entriesOf(declared: readonly DeclaredMember[], reporter: Reporter): Entry[] {
  const byValue = new Map<Value, Member>();
  return declared.map(({ node, name, value, notes, after }) => {
    const textOf = (tag: string): string | undefined => {
      const use = tagOf(notes, tag);
      if (use?.text === "") reporter.report("bad-tag", use, { tag, problem: "needs some text." });
      return use && unquoted(use.text);
    };
    // Maps hash a bigint by its lowest bits, which are all zero in a high flag.
    const key = typeof value === "bigint" ? value.toString(32) : value;
    const member = byValue.get(key) ?? {
      name,
      value,
      spelling: spellingOf(node, value),
      otherNames: [],
      aliases: [],
      display: undefined,
      description: undefined,
      summary: notes.summary,
      deprecated: tagOf(notes, "deprecated")?.text,
    };
    if (byValue.has(key)) member.otherNames.push(name);
    byValue.set(key, member);
    const description = textOf("description");
    member.display ??= textOf("display");
    member.description ??= description;
    if (textOf("alias") !== undefined) member.aliases.push(...aliasesOf(notes));

    const isDocumented = notes.comments.some((comment) => comment.startsWith("/**"));
    const doc = description && !isDocumented ? [`/** ${commentText(description)} */`] : [];
    const comments = { before: [...notes.comments, ...doc], after };
    const span = { start: startWithComments(node), end: node.end };
    const gap = node.getSourceFile().text.slice(node.pos, span.start);
    const isSetOff = node !== node.parent.members[0] && /\n[ \t]*\r?\n/.test(gap);
    return { name, member, comments, span, isSetOff };
  });
}

function spellingOf({ initializer }: ts.EnumMember, value: Value): string | undefined {
  if (!initializer || !ts.isNumericLiteral(initializer)) return undefined;
  const text = initializer.getText();
  return /^0[xob]|_/i.test(text) && Number(initializer.text) === value ? text : undefined;
}

function startWithComments(node: ts.Node): number {
  return commentsBefore(node)[0]?.start ?? spanOf(node).start;
}

function notesOf(node: ts.EnumMember, reporter: Reporter): Pick<DeclaredMember, "notes" | "after"> {
  const file = node.getSourceFile();
  const before = readNotes(file, commentsBefore(node), "member", reporter);
  const trailing = commentAfter(node);
  const after = readNotes(file, trailing ? [trailing] : [], "member", reporter);
  return { notes: { ...before, tags: [...before.tags, ...after.tags] }, after: after.comments[0] };
}

function aliasesOf({ tags }: Notes): string[] {
  return tags
    .filter(({ name }) => name === "alias")
    .flatMap(({ text }) => text.match(/"(?:[^"\\]|\\.)*"|[^,\s][^,]*/g) ?? [])
    .map((alias) => unquoted(alias.trim()));
}

export function isAmbient(node: ts.Node): boolean {
  const isDeclared = (each: ts.Node): boolean => hasModifier(each, ts.SyntaxKind.DeclareKeyword);
  return node.getSourceFile().isDeclarationFile || !!ts.findAncestor(node, isDeclared);
}

/** Writes the numbers that an ordinary enum would give. */
function numbering({ members }: ts.EnumDeclaration): Fix {
  let next = 0;
  const edits = members.flatMap(({ name, initializer }) => {
    if (!initializer) return [{ start: name.end, end: name.end, text: ` = ${next++}` }];
    if (ts.isNumericLiteral(initializer)) next = Number(initializer.text) + 1;
    return [];
  });
  return { title: "Number the members as an ordinary enum does", edits };
}
