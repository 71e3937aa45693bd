import type { DocPage, Section } from "./manual.ts";

export interface Hit {
  readonly page: DocPage;
  readonly section: Section;
  /** A line or two around the first match. */
  readonly excerpt: string;
}

const MAX_HITS = 30;
const EXCERPT_LENGTH = 130;
const LEAD_LENGTH = 30;

function wordsOf(query: string): string[] {
  return query.toLowerCase().split(/\s+/).filter(Boolean);
}

/** Lets `parse` find the heading “Parsing”, and `tags` one that says “tag”. */
function stemOf(word: string): string {
  return word.replace(/(?<=[a-z]{3})[es]$/, "");
}

function excerptOf(text: string, needles: readonly string[]): string {
  const flat = text.replace(/\s+/g, " ").trim();
  const found = needles.map((each) => flat.toLowerCase().indexOf(each)).find((at) => at >= 0) ?? 0;
  const start = found > LEAD_LENGTH ? flat.lastIndexOf(" ", found - LEAD_LENGTH) + 1 : 0;
  const end = start + EXCERPT_LENGTH;
  return `${start > 0 ? "…" : ""}${flat.slice(start, end)}${end < flat.length ? "…" : ""}`;
}

/**
 * The sections that hold every word, those for users first. A word in a heading counts most, then
 * the whole phrase.
 */
export function searchDocs(pages: readonly DocPage[], query: string): Hit[] {
  const words = wordsOf(query);
  const phrase = words.join(" ");
  if (!phrase) return [];
  const scored = pages.flatMap((page) =>
    page.sections.flatMap((section) => {
      const [pageTitle, title] = [page.title.toLowerCase(), section.title.toLowerCase()];
      const text = section.text.toLowerCase().replace(/\s+/g, " ");
      const scores = words.map(
        (word) =>
          (title.includes(stemOf(word)) ? 10 : 0) + Math.min(3, text.split(word).length - 1),
      );
      const holdsAll = words.every((word, at) => scores[at]! > 0 || pageTitle.includes(word));
      const bonus = (title === phrase ? 20 : 0) + (text.includes(phrase) ? 4 : 0);
      const score = scores.reduce((sum, each) => sum + each, bonus);
      return holdsAll && score > 0 ? { page, section, score } : [];
    }),
  );
  return scored
    .sort(
      (a, b) =>
        Number(a.page.isForContributors) - Number(b.page.isForContributors) || b.score - a.score,
    )
    .slice(0, MAX_HITS)
    .map(({ page, section }) => ({
      page,
      section,
      excerpt: excerptOf(section.text, [phrase, ...words]),
    }));
}

/** Cuts a text at the query's words. The parts at odd places are the matches. */
export function splitAtMatches(text: string, query: string): string[] {
  const escaped = wordsOf(query).map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return escaped.length > 0 ? text.split(new RegExp(`(${escaped.join("|")})`, "i")) : [text];
}
