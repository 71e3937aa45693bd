export type Page = "playground" | "lessons" | "flags" | "docs" | "exercise" | "embed";

export interface Route {
  readonly page: Page | "unknown";
  /** The decoded path after the page's name: `["switch"]` for `#/lessons/switch`. */
  readonly segments: readonly string[];
  readonly params: URLSearchParams;
}

const NAMED_PAGES: readonly Page[] = ["lessons", "flags", "docs", "exercise", "embed"];

/** What a sentence or a chat message leaves stuck to the end of a link. */
const TRAILING_PUNCTUATION = new Set(`.,;:!?)]}>'"*~\`|…»”’。，、）！？ \t\r\n`);

function trimPunctuation(text: string): string {
  let end = text.length;
  while (end > 0 && TRAILING_PUNCTUATION.has(text.charAt(end - 1))) end -= 1;
  return text.slice(0, end);
}

/** Decodes the well-formed escapes and leaves the rest. */
function decode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Reads a location's hash. Any text gives a route. */
export function parseRoute(hash: string): Route {
  let text = hash.replace(/^#/, "").replaceAll("&amp;", "&");
  // Some apps percent-encode the whole hash, separators and all.
  if (!text.includes("=") && /%(2F|3[DF])/i.test(text) && /^(%2F|.*%3D)/i.test(text)) {
    text = decode(text);
  }
  const queryStart = text.includes("?") ? text.indexOf("?") : text.length;
  const segments = text
    .slice(0, queryStart)
    .split("/")
    .map((segment) => trimPunctuation(decode(segment)))
    .filter(Boolean);
  const params = new URLSearchParams(
    [...new URLSearchParams(text.slice(queryStart))].map(([name, value]) => [
      name,
      trimPunctuation(value),
    ]),
  );
  if (segments.length === 0) return { page: "playground", segments, params };
  const page = NAMED_PAGES.find((name) => name === segments[0]);
  return page
    ? { page, segments: segments.slice(1), params }
    : { page: "unknown", segments, params };
}

/** The hash for a route, such as `#/lessons/switch?step=2`. Values must not end in punctuation. */
export function routeHash(
  page: Page,
  segments: readonly string[] = [],
  params: Readonly<Record<string, string>> = {},
): string {
  const path = (page === "playground" ? segments : [page, ...segments]).map(encodeURIComponent);
  const query = new URLSearchParams(params).toString();
  return `#/${path.join("/")}${query && `?${query}`}`;
}
