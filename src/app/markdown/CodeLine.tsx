import type { ReactNode } from "react";
import { SYNTAX_COLORS } from "../editor/syntax-colors.ts";
import type { Piece } from "./highlight.ts";

const { light, dark } = SYNTAX_COLORS;

/** One highlighted line, in the editor's colours. */
export function CodeLine({ pieces }: { readonly pieces: readonly Piece[] }): ReactNode {
  return pieces.map(({ text, color }, index) =>
    color ? (
      <span key={index} style={{ color: `light-dark(${light[color]}, ${dark[color]})` }}>
        {text}
      </span>
    ) : (
      text
    ),
  );
}
