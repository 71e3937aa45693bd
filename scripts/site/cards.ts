/** What search engines and the previews of chat apps read: Open Graph tags and the sitemap. */

/** The card's picture in the site's folder. scripts/draw-card.ts makes it. */
export const CARD = { path: "static/card.png", width: 1200, height: 630 };

const CARD_TEXT = "Enumsmith: a plain enum with its table, and the enum class that it becomes.";

export interface Described {
  /** The file's path in the site's folder. */
  readonly path: string;
  readonly title: string;
  readonly description: string;
}

/** The site's public address from the setting `SITE_URL`, with its final slash. */
export function readSiteUrl(setting: string | undefined): string | undefined {
  if (!setting) return undefined;
  if (!/^https?:\/\/[^?#]+$/i.test(setting) || !URL.canParse(setting)) {
    throw new Error(
      `SITE_URL is ${setting}. Give the address of the site's folder, such as https://example.org/enumsmith/.`,
    );
  }
  return new URL(setting).href.replace(/(\/index\.html|\/)?$/, "/");
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function addressOf(path: string, siteUrl: string): string {
  return new URL(path === "index.html" ? "" : path, siteUrl).href;
}

/** Without the site's address the picture's is relative, which not every app follows. */
export function cardTags(page: Described, siteUrl: string | undefined): string[] {
  const root = siteUrl ?? "../".repeat(page.path.split("/").length - 1);
  const url = siteUrl && addressOf(page.path, siteUrl);
  const properties = {
    type: page.path.endsWith("index.html") ? "website" : "article",
    site_name: "Enumsmith",
    title: page.title,
    description: page.description,
    ...(url && { url }),
    image: root + CARD.path,
    "image:width": String(CARD.width),
    "image:height": String(CARD.height),
    "image:alt": CARD_TEXT,
  };
  return [
    `<meta name="description" content="${escapeHtml(page.description)}" />`,
    ...Object.entries(properties).map(
      ([name, value]) => `<meta property="og:${name}" content="${escapeHtml(value)}" />`,
    ),
    // Twitter takes all else from the Open Graph tags.
    '<meta name="twitter:card" content="summary_large_image" />',
    ...(url ? [`<link rel="canonical" href="${escapeHtml(url)}" />`] : []),
  ];
}

export function sitemap(paths: readonly string[], siteUrl: string): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
    ...paths.map((path) => `  <url><loc>${escapeHtml(addressOf(path, siteUrl))}</loc></url>`),
    "</urlset>\n",
  ].join("\n");
}
