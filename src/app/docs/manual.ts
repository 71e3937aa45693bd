import type { MarkedToken, Tokens } from "marked";
import { headingSlugs, parseMarkdown, plainText } from "../markdown/parse.ts";

export interface Section {
  /** Empty for the text under the page's title. */
  readonly slug: string;
  readonly title: string;
  readonly depth: number;
  readonly text: string;
}

export interface DocPage {
  /** The file's name without `.md`. Links hold it. */
  readonly id: string;
  readonly title: string;
  readonly group: string;
  readonly tokens: readonly MarkedToken[];
  readonly slugs: ReadonlyMap<Tokens.Heading, string>;
  readonly sections: readonly Section[];
}

const FILES = import.meta.glob<string>("../../../docs/*.md", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The order of reading. A page that is not listed comes at the end of `Reference`. */
const GROUPS: Readonly<Record<string, readonly string[]>> = {
  Guides: [
    "getting-started",
    "choosing",
    "playground",
    "lessons",
    "decisions",
    "migrate",
    "importing",
  ],
  Applications: [
    "json",
    "validation",
    "databases",
    "csharp",
    "jvm",
    "behaviour",
    "stored-values",
    "collections",
    "value-objects",
  ],
  Reference: ["definitions", "generated-api", "flags", "rewriting", "command-line", "diagnostics"],
  Project: ["deploying", "links", "benchmarks", "architecture", "writing-lessons"],
};

function readPage(id: string, group: string, markdown: string): DocPage {
  const tokens = parseMarkdown(markdown);
  const slugs = headingSlugs(tokens);
  const first = tokens.find((token) => token.type === "heading");
  const title = first ? plainText(first) : id;
  const sections = [{ slug: "", title, depth: 1, text: "" }];
  for (const token of tokens) {
    if (token.type !== "heading") sections.at(-1)!.text += `${plainText(token)}\n`;
    else if (token !== first)
      sections.push({
        slug: slugs.get(token)!,
        title: plainText(token),
        depth: token.depth,
        text: "",
      });
  }
  return { id, title, group, tokens, slugs, sections };
}

function readManual(): DocPage[] {
  const texts = new Map(
    Object.entries(FILES).map(([path, text]) => [path.replace(/^.*\/|\.md$/g, ""), text]),
  );
  const listed = Object.values(GROUPS).flat();
  const others = [...texts.keys()].filter((id) => !listed.includes(id));
  return Object.entries(GROUPS).flatMap(([group, ids]) =>
    [...ids, ...(group === "Reference" ? others : [])].flatMap((id) => {
      const text = texts.get(id);
      return text === undefined ? [] : readPage(id, group, text);
    }),
  );
}

/** Every Markdown file in docs/. */
export const MANUAL: readonly DocPage[] = readManual();
