import type { MarkedToken, Tokens } from "marked";
import { headingSlugs, parseMarkdown, plainText } from "../markdown/parse.ts";
import { CONTENTS, type Listing } from "./contents.ts";

export interface Section {
  /** Empty for the text under the page's title. */
  readonly slug: string;
  readonly title: string;
  readonly depth: number;
  readonly text: string;
}

export interface DocPage extends Listing {
  readonly title: string;
  readonly tokens: readonly MarkedToken[];
  readonly slugs: ReadonlyMap<Tokens.Heading, string>;
  readonly sections: readonly Section[];
}

const FILES = import.meta.glob<string>("../../../docs/**/*.md", {
  query: "?raw",
  import: "default",
  eager: true,
});

function readPage(listing: Listing): DocPage {
  const tokens = parseMarkdown(FILES[`../../../docs/${listing.path}`]!);
  const slugs = headingSlugs(tokens);
  const first = tokens.find((token) => token.type === "heading");
  const title = first ? plainText(first) : listing.id;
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
  return { ...listing, title, tokens, slugs, sections };
}

export const MANUAL: readonly DocPage[] = CONTENTS.map(readPage);
