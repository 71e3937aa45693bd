/** Reads the comments of a declaration: our tags, and the rest, which carries over. */
import type ts from "typescript";
import { editDistance } from "../../text/suggestion.ts";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import type { Span } from "../base/model/result.ts";
import { commentSource } from "../base/syntax/comments.ts";
import { isDocComment } from "../base/syntax/trivia.ts";
import { TAGS, type TagTarget } from "../base/tags/catalogue.ts";
import { isEmptyDoc, summaryOf, tagsIn, withoutTag, type TagUse } from "../base/tags/parse.ts";

export interface Notes {
  /** With spans in the file. */
  readonly tags: readonly TagUse[];
  readonly comments: readonly string[];
  readonly summary: string | undefined;
}

/** Tags that JSDoc has too. They stay in the comment unless their text lives on in the class. */
const STANDARD = new Set(["deprecated", "description", "alias", "namespace", "order"]);

const PLACES: Record<TagTarget, string> = {
  enum: "an enum",
  member: "a member",
  table: "a table",
  helper: "a helper",
  type: "an interface or a type alias",
  collection: "the abstract class of a collection",
  subclass: "a subclass in a collection",
  property: "a property of a collection's abstract class",
};

export function readNotes(
  file: ts.SourceFile,
  spans: readonly Span[],
  target: TagTarget,
  reporter?: Reporter,
): Notes {
  const { text } = file;
  const isOurs = (use: TagUse): boolean =>
    TAGS.some((tag) => tag.name === use.name && tag.on.includes(target)) &&
    // Documentation tools place a declaration with `@order 2`.
    !(use.name === "order" && /^-?\d/.test(use.text));
  const tags: TagUse[] = [];
  const comments: string[] = [];
  let summary: string | undefined;
  for (const span of spans) {
    let comment = commentSource(text, span);
    if (isDocComment(text, span)) {
      for (const use of tagsIn(text.slice(span.start, span.end))) {
        const placed = { ...use, start: span.start + use.start, end: span.start + use.end };
        if (isOurs(use)) tags.push(placed);
        else if (reporter) reportStray(placed, reporter);
      }
      summary = summaryOf(comment) || summary;
      const spent = tagsIn(comment).filter((use) => isOurs(use) && use.name !== "deprecated");
      comment = spent.reduceRight(withoutTag, comment);
      if (isEmptyDoc(comment)) continue;
      if (spent.length > 0) comment = onOneLine(comment);
    }
    comments.push(comment);
  }
  return { tags, comments, summary };
}

export function tagOf({ tags }: Pick<Notes, "tags">, name: string): TagUse | undefined {
  return tags.find((tag) => tag.name === name);
}

/** The words of a tag that takes choices. One that is not a choice is reported and left out. */
export function choicesOf(use: TagUse, reporter: Reporter): string[] {
  const { choices = [], takes } = TAGS.find(({ name }) => name === use.name) ?? {};
  const words = use.text.split(/[\s,]+/).filter(Boolean);
  const wrong = words.find((word) => !choices.includes(word));
  if (wrong !== undefined || words.length === 0 || (takes === "choice" && words.length > 1)) {
    const given = words.length === 0 ? "" : `, not "${wrong ?? use.text}"`;
    const problem = `takes ${takes === "switch" ? "nothing or" : takes === "choice" ? "one of" : "any of"} ${choices.join(", ")}${given}.`;
    reporter.report("bad-tag", use, { tag: use.name, problem });
  }
  return words.filter((word) => choices.includes(word));
}

function onOneLine(comment: string): string {
  return comment.replace(/^\/\*\*\n \* ([^\n]{1,88})\n \*\/$/, "/** $1 */");
}

/** A tag of ours in the wrong place, or a near miss of one. */
function reportStray(use: TagUse, reporter: Reporter): void {
  const known = TAGS.find(({ name }) => name === use.name);
  const name = { start: use.start, end: use.start + 1 + use.name.length };
  if (known) {
    const reason = `it belongs on ${known.on.map((target) => PLACES[target]).join(" or ")}`;
    if (!STANDARD.has(use.name)) reporter.report("misplaced-tag", name, { tag: use.name, reason });
    return;
  }
  const typed = use.name.toLowerCase();
  const slack = typed.length < 5 ? 0 : typed.length < 7 ? 1 : 2;
  const meant = TAGS.find((tag) => editDistance(typed, tag.name.toLowerCase()) <= slack)?.name;
  if (meant === undefined) return;
  const fix = { title: `Change to @${meant}`, edits: [{ ...name, text: `@${meant}` }] };
  reporter.report("unknown-tag", name, { tag: use.name, meant }, [fix]);
}

export const NO_NOTES: Notes = { tags: [], comments: [], summary: undefined };
