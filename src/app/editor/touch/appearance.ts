import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { SYNTAX_COLORS } from "../syntax-colors.ts";

function color(name: keyof typeof SYNTAX_COLORS.light): string {
  return `light-dark(${SYNTAX_COLORS.light[name]}, ${SYNTAX_COLORS.dark[name]})`;
}

const syntax = HighlightStyle.define([
  { tag: tags.comment, color: color("comment") },
  { tag: [tags.keyword, tags.atom], color: color("keyword") },
  { tag: tags.typeName, color: color("type") },
  { tag: tags.string, color: color("string") },
  { tag: tags.number, color: color("number") },
]);

const theme = EditorView.theme({
  "&": { height: "100%", color: color("text") },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": {
    font: "13px / 21px var(--font-mono)",
    fontVariantLigatures: "none",
    overscrollBehavior: "contain",
  },
  // Safari on iOS zooms the page in on text that is edited at a smaller size.
  "@supports (-webkit-touch-callout: none)": {
    ".cm-scroller:has([contenteditable=true])": { fontSize: "16px", lineHeight: "24px" },
  },
  ".cm-content": { padding: "12px 0", caretColor: "var(--accent)" },
  ".cm-gutters": { border: "none", background: "var(--editor-bg)", color: color("comment") },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "30px" },
  ".cm-placeholder": { color: color("comment") },
  ".cm-tooltip": {
    overflow: "hidden",
    border: "1px solid var(--border-strong)",
    borderRadius: "var(--radius-sm)",
    background: "var(--surface-raised)",
    boxShadow: "var(--shadow-popover)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--font-mono)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "8px 12px" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": {
    background: "var(--accent-soft)",
    color: "var(--text)",
  },
  ".cm-problem": { maxWidth: "80vw", margin: "0", padding: "6px 10px", pointerEvents: "none" },
});

export const appearance: Extension = [theme, syntaxHighlighting(syntax)];
