import { expect, test } from "vitest";
import { SYNTAX_COLORS } from "./syntax-colors.ts";

const channels = (hex: string) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);

/** Relative luminance, as WCAG 2 defines it. */
function luminance(rgb: number[]): number {
  const [r, g, b] = rgb.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r! + 0.7152 * g! + 0.0722 * b!;
}

test.each(Object.entries(SYNTAX_COLORS))("%s text has AA contrast", (_, colors) => {
  const { background, accent, ...texts } = colors;
  const marked = channels(background).map((c, i) => 0.88 * c + 0.12 * channels(accent)[i]!);
  for (const behind of [channels(background), marked]) {
    for (const [name, hex] of Object.entries(texts)) {
      const [low, high] = [luminance(behind), luminance(channels(hex))].sort((a, b) => a - b);
      expect((high! + 0.05) / (low! + 0.05), name).toBeGreaterThanOrEqual(4.5);
    }
  }
});
