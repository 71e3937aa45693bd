import { parseRoute } from "../share/route.ts";

/** The file in the site's folder that shows a route without script, such as `docs/flags.html`. */
export function staticPath(hash: string): string {
  const { page, segments } = parseRoute(hash);
  return `${page}/${segments[0] ?? "index"}.html`;
}

/** Leads from any of those files to the site's folder. */
export const ROOT = "../";

/** A route of the app, from a static page. Not every host serves `index.html` for its folder. */
export function appHref(hash: string): string {
  return `${ROOT}index.html${hash}`;
}
