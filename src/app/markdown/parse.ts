import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";

const MAX_DEPTH = 24;
/** The parser's time grows with the cube of the unclosed marks in a paragraph. */
const MAX_MARKS = 150;

const ENTITIES = new Map(
  Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0" }),
);

export function childrenOf(token: MarkedToken): MarkedToken[] {
  if (token.type === "list") return token.items;
  if (token.type === "table")
    return [token.header, ...token.rows].flat().flatMap(({ tokens }) => known(tokens));
  return "tokens" in token ? known(token.tokens ?? []) : [];
}

/** No extension is in use, so every token is one of marked's own. */
export function known(tokens: readonly Token[]): MarkedToken[] {
  return tokens as MarkedToken[];
}

function isTooDeep(token: MarkedToken, depth: number): boolean {
  return depth > MAX_DEPTH || childrenOf(token).some((child) => isTooDeep(child, depth + 1));
}

/** Leaves a paragraph with a crowd of marks as it is written. */
class CautiousLexer extends Lexer {
  override inlineTokens(text: string, tokens: Token[] = []): Token[] {
    if ((text.match(/[*_~[]/g)?.length ?? 0) <= MAX_MARKS) return super.inlineTokens(text, tokens);
    tokens.push({ type: "text", raw: text, text });
    return tokens;
  }
}

/** Never throws: text that is nested beyond reason comes back as one plain paragraph. */
export function parseMarkdown(text: string): MarkedToken[] {
  try {
    const tokens = known(new CautiousLexer().lex(text));
    if (!tokens.some((token) => isTooDeep(token, 0))) return tokens;
  } catch {
    // The parser is recursive, and ran out of stack.
  }
  return [{ type: "paragraph", raw: text, text, tokens: [{ type: "text", raw: text, text }] }];
}

export function decodeEntities(text: string): string {
  return text.replace(/&(#x[\da-f]{1,5}|#\d{1,6}|[a-z]+);/gi, (whole, name: string) =>
    name.startsWith("#")
      ? String.fromCodePoint(Number(name.replace("#", "0")))
      : (ENTITIES.get(name) ?? whole),
  );
}

/** What a reader sees of a token, without markup. */
export function plainText(token: MarkedToken): string {
  if (token.type === "table")
    return [token.header, ...token.rows]
      .map((row) => row.map(({ tokens }) => known(tokens).map(plainText).join("")).join(" · "))
      .join("\n");
  const children = childrenOf(token);
  const holdsBlocks = ["list", "list_item", "blockquote"].includes(token.type);
  if (children.length > 0) return children.map(plainText).join(holdsBlocks ? "\n" : "");
  if (token.type === "text") return decodeEntities(token.text);
  return token.type !== "html" && "text" in token ? token.text : "";
}

/** The anchors that GitHub gives the headings, so that one link works there and here. */
export function headingSlugs(tokens: readonly MarkedToken[]): Map<Tokens.Heading, string> {
  const seen = new Map<string, number>();
  const headings = tokens.filter((token) => token.type === "heading");
  return new Map(
    headings.map((heading) => {
      const slug = plainText(heading)
        .toLowerCase()
        .replace(/[^\p{L}\p{N}_ -]/gu, "")
        .replaceAll(" ", "-");
      const count = seen.get(slug) ?? 0;
      seen.set(slug, count + 1);
      return [heading, count === 0 ? slug : `${slug}-${count}`];
    }),
  );
}
