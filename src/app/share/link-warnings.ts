import { LONG_LINK_CHARACTERS } from "./notice-text.ts";

const LOOPBACK = ["localhost", "127.0.0.1", "[::1]"];

/** What to know before handing a link to a class or putting it on the web. */
export function linkWarnings(url: string): string[] {
  const warnings: string[] = [];
  if (LOOPBACK.includes(new URL(url).hostname))
    warnings.push(
      "This address works only where Enumsmith runs on that port. To reach anyone, host the site and make the link there.",
    );
  if (url.length >= LONG_LINK_CHARACTERS)
    warnings.push(
      `It has ${url.length.toLocaleString("en")} characters, so some apps may cut it short.`,
    );
  return warnings;
}
