import { editor } from "./monaco.ts";
import { SYNTAX_COLORS } from "./syntax-colors.ts";

function pageProperty(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

/** Monaco takes six hex digits, and a minifier may have left three. */
function pageColor(name: string, fallback: string): string {
  const color = pageProperty(name).replace(/^#(\w)(\w)(\w)$/, "#$1$1$2$2$3$3");
  return /^#[\da-f]{6}$/i.test(color) ? color : fallback;
}

function applyTheme(): void {
  const scheme = document.documentElement.dataset.theme === "dark" ? "dark" : "light";
  const colors = SYNTAX_COLORS[scheme];
  const background = pageColor("--editor-bg", colors.background);
  const accent = pageColor("--accent", colors.accent);
  const tokens = {
    "": colors.text,
    delimiter: colors.text,
    comment: colors.comment,
    "comment.tag": colors.number,
    keyword: colors.keyword,
    type: colors.type,
    string: colors.string,
    regexp: colors.string,
    number: colors.number,
  };
  editor.defineTheme(`enumsmith-${scheme}`, {
    base: scheme === "dark" ? "vs-dark" : "vs",
    inherit: false,
    rules: Object.entries(tokens).map(([token, foreground]) => ({ token, foreground })),
    colors: {
      "editor.background": background,
      "editor.foreground": colors.text,
      "editor.lineHighlightBackground": `${colors.text}0a`,
      "editor.lineHighlightBorder": "#00000000",
      "editor.selectionBackground": `${accent}40`,
      "editor.inactiveSelectionBackground": `${accent}24`,
      "editor.placeholder.foreground": colors.comment,
      "editorCursor.foreground": accent,
      "editorLineNumber.foreground": colors.comment,
      "editorLineNumber.activeForeground": colors.text,
      "editorLineNumber.dimmedForeground": colors.comment,
      "editorIndentGuide.background1": `${colors.text}14`,
      "editorIndentGuide.activeBackground1": `${colors.text}33`,
      "editorBracketMatch.background": `${accent}1f`,
      "editorBracketMatch.border": `${accent}66`,
      "editorWidget.background": background,
      "editorWidget.border": `${colors.text}33`,
      "editorSuggestWidget.selectedForeground": colors.text,
      "editorSuggestWidget.selectedIconForeground": colors.text,
      "list.activeSelectionBackground": `${accent}2e`,
      "list.activeSelectionForeground": colors.text,
      "list.highlightForeground": colors.keyword,
      "list.focusHighlightForeground": colors.keyword,
      "menu.background": background,
      "scrollbarSlider.background": `${colors.text}1f`,
      "scrollbarSlider.hoverBackground": `${colors.text}38`,
      "scrollbarSlider.activeBackground": `${colors.text}52`,
      "scrollbar.shadow": "#00000000",
      focusBorder: accent,
    },
  });
  editor.setTheme(`enumsmith-${scheme}`);
}

export function fontFamily(): string {
  return pageProperty("--font-mono") || "monospace";
}

/** Keeps every editor in step with the page's theme and font. */
export function followPageAppearance(): void {
  applyTheme();
  new MutationObserver(applyTheme).observe(document.documentElement, {
    attributeFilter: ["data-theme"],
  });
  // Monaco caches the width of characters, which is wrong if measured in a fallback font.
  document.fonts.addEventListener("loadingdone", () => editor.remeasureFonts());
  void document.fonts.ready.then(() => editor.remeasureFonts());
}
