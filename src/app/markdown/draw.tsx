/**
 * Turns tokens into React elements. Nothing is ever set as HTML, so text from a link cannot bring
 * a script, a style or a request: its tags show as text, and its images as links.
 */
import { SquareArrowOutUpRight } from "lucide-react";
import type { MarkedToken, Token, Tokens } from "marked";
import { createElement, Fragment, type ReactNode } from "react";
import { definitionHash } from "../playground/definition-link.ts";
import { LinkButton } from "../ui/LinkButton.tsx";
import { CodeBlock } from "./CodeBlock.tsx";
import styles from "./markdown.module.css";
import { decodeEntities, known } from "./parse.ts";

export interface Site {
  /** The route for a relative link. Without one, the link is drawn as text. */
  link?(href: string): string | undefined;
  /** The address of an image that ships with the page. */
  image?(href: string): string | undefined;
  /** A heading's `id`, and the route that leads to it. */
  anchor?(heading: Tokens.Heading): { readonly id: string; readonly href: string } | undefined;
  /** Added to the level of each heading, for text that stands under a heading of the page. */
  readonly headingOffset?: number;
}

export function draw(tokens: readonly Token[], site: Site): ReactNode {
  return known(tokens).map((token, index) => (
    <Fragment key={index}>{drawToken(token, site)}</Fragment>
  ));
}

function drawToken(token: MarkedToken, site: Site): ReactNode {
  switch (token.type) {
    case "heading":
      return drawHeading(token, site);
    case "paragraph":
      return <p>{draw(token.tokens, site)}</p>;
    case "blockquote":
    case "strong":
    case "em":
    case "del":
      return createElement(token.type, null, draw(token.tokens, site));
    case "br":
    case "hr":
      return createElement(token.type);
    case "list":
      return token.ordered ? (
        <ol start={Number(token.start)}>{draw(token.items, site)}</ol>
      ) : (
        <ul>{draw(token.items, site)}</ul>
      );
    case "list_item":
      return (
        <li>
          {token.task && (token.checked ? "☑ " : "☐ ")}
          {draw(token.tokens, site)}
        </li>
      );
    case "table":
      return drawTable(token, site);
    case "code":
      return drawCode(token);
    case "codespan":
      return <code className={styles.code}>{token.text}</code>;
    case "link":
      return drawLink(token.href, draw(token.tokens, site), site);
    case "image": {
      const source = site.image?.(token.href);
      if (source) return <img src={source} alt={token.text} />;
      return drawLink(token.href, token.text || token.href, site);
    }
    case "html":
      if (/^<br ?\/?>$/.test(token.text)) return <br />;
      if (/^<!--(?:(?!-->)[^])*-->\s*$/.test(token.text)) return null;
      return token.block ? <p>{token.text}</p> : token.text;
    case "text":
      return token.tokens ? draw(token.tokens, site) : decodeEntities(token.text);
    case "escape":
      return token.text;
    default:
      return null;
  }
}

function drawHeading(token: Tokens.Heading, site: Site): ReactNode {
  const tag = `h${Math.min(6, token.depth + (site.headingOffset ?? 0))}`;
  const anchor = site.anchor?.(token);
  const text = draw(token.tokens, site);
  if (!anchor) return createElement(tag, null, text);
  const link = (
    <a className={styles.anchor} href={anchor.href}>
      {text}
    </a>
  );
  return createElement(tag, { id: anchor.id }, link);
}

function drawLink(href: string, children: ReactNode, site: Site): ReactNode {
  if (/^(https?:\/\/|mailto:)/i.test(href)) {
    return (
      <a href={href} title={href} target="_blank" rel="noopener noreferrer">
        {children}
      </a>
    );
  }
  const route = href.startsWith("#/") ? href : site.link?.(href);
  return route ? <a href={route}>{children}</a> : children;
}

function drawCode({ text, lang = "" }: Tokens.Code): ReactNode {
  const [language = "", ...marks] = lang.split(/\s+/);
  const href = marks.includes("definition") ? definitionHash(`${text}\n`) : undefined;
  const open = href && (
    <LinkButton label="Open in playground" icon={SquareArrowOutUpRight} href={href} />
  );
  return <CodeBlock code={text} language={language} footer={open} />;
}

function drawTable({ header, rows }: Tokens.Table, site: Site): ReactNode {
  const cells = (tag: "th" | "td", row: readonly Tokens.TableCell[]): ReactNode =>
    row.map(({ tokens, align }, key) =>
      createElement(tag, { key, style: align ? { textAlign: align } : {} }, draw(tokens, site)),
    );
  return (
    <div className={styles.table} tabIndex={0}>
      <table>
        <thead>
          <tr>{cells("th", header)}</tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>{cells("td", row)}</tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
