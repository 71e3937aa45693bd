/** A text with `// @filename: path` lines is a project, as in twoslash. */

export interface NamedText {
  readonly name: string;
  readonly text: string;
}

/** A file of a joined text. `start` and `end` are those of its text, without the line that names it. */
export interface Part extends NamedText {
  readonly start: number;
  readonly end: number;
}

const MARK = /^[ \t]*\/\/[ \t]*@filename:[ \t]*(.*?)[ \t]*(?:\r?\n|(?![^]))/gim;

/** What stands above the first name is `index.ts`, unless that name ends in one of these. */
const OTHER_EXTENSION = /\.(cs|java|kt)$/;

/** `undefined` for a text that is one file. */
export function splitFiles(text: string): Part[] | undefined {
  const marks = [...text.matchAll(MARK)];
  if (marks.length === 0) return undefined;
  const part = (name: string, start: number, end = text.length): Part => ({
    name,
    start,
    end,
    text: text.slice(start, end),
  });
  const first = part(
    `index${OTHER_EXTENSION.exec(marks[0]![1]!)?.[0] ?? ".ts"}`,
    0,
    marks[0]!.index,
  );
  const named = marks.map((mark, index) =>
    part(mark[1]!, mark.index + mark[0].length, marks[index + 1]?.index),
  );
  const isHeading = first.text.replace(/\/\/.*|\/\*[^]*?\*\//g, "").trim() === "";
  return isHeading ? named : [first, ...named];
}

export function joinFiles(files: readonly NamedText[]): string {
  return files
    .map(
      ({ name, text }) =>
        `// @filename: ${name}\n${text}${text && !text.endsWith("\n") ? "\n" : ""}`,
    )
    .join("");
}
