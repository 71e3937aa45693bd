import { routeHash } from "../share/route.ts";

export function docHash(id: string, slug: string = ""): string {
  return routeHash("docs", slug ? [id, slug] : [id]);
}

/** The route for `page.md`, `page.md#heading` or `#heading`, as written on the page `from`. */
export function resolveDocLink(href: string, from: string): string | undefined {
  const match = /^(?:(?:\.\.?\/)*(?:docs\/)?(?:contributing\/)?([\w-]+)\.md)?(?:#(.*))?$/.exec(
    href,
  );
  return match ? docHash(match[1] ?? from, match[2]) : undefined;
}
