import { type ReactElement, type Ref, useId } from "react";
import styles from "./diagram.module.css";
import {
  type Box,
  drawable,
  type Drawing,
  NAME_SIZE,
  NOTE_SIZE,
  pathThrough,
  START_RADIUS,
} from "./layout.ts";

/** The colours of the saved file. In the page, the style sheet puts the theme's over them. */
const PAPER = "#ffffff";
const INK = "#24201c";
const LINE = "#675f55";

/** A picture shrinks to fit its pane while it can be read, and then scrolls. */
const LEAST_SCALE = 0.8;

interface PictureProps {
  readonly drawing: Drawing;
  readonly description: string;
  readonly ref: Ref<SVGSVGElement>;
}

export function Picture({ drawing, description, ref }: PictureProps): ReactElement {
  const { frame, start, boxes, arrows } = drawing;
  const { left, top, width, height } = frame;
  const head = useId();
  return (
    <svg
      ref={ref}
      role="img"
      aria-label={drawable(description)}
      className={styles.picture}
      width={width}
      height={height}
      style={{ minWidth: width * LEAST_SCALE, minHeight: height * LEAST_SCALE }}
      viewBox={`${left} ${top} ${width} ${height}`}
      fontFamily="ui-monospace, Menlo, Consolas, monospace"
      fontSize={NOTE_SIZE}
      textAnchor="middle"
    >
      <marker
        id={head}
        viewBox="0 0 8 8"
        refX={8}
        refY={4}
        markerWidth={6}
        markerHeight={6}
        orient="auto"
      >
        <path d="M0 0 8 4 0 8z" fill={LINE} className={styles.muted} />
      </marker>
      <rect x={left} y={top} width={width} height={height} fill={PAPER} className={styles.paper} />
      <circle cx={start.x} cy={start.y} r={START_RADIUS} fill={INK} className={styles.ink} />
      <g fill="none" stroke={LINE} strokeWidth={1.3} className={styles.line}>
        {arrows.map(({ points }, at) => (
          <path key={at} d={pathThrough(points)} markerEnd={`url(#${head})`} />
        ))}
      </g>
      <g
        fill={INK}
        stroke={PAPER}
        strokeWidth={6}
        strokeLinejoin="round"
        paintOrder="stroke"
        className={styles.events}
      >
        {arrows.map(
          ({ label }, at) =>
            label && (
              <text key={at} x={label.x} y={label.y + 4}>
                {label.text}
              </text>
            ),
        )}
      </g>
      {boxes.map((box, at) => (
        <StateBox key={at} {...box} />
      ))}
    </svg>
  );
}

/** A mark shows in the outline and in words. */
function StateBox({ x, y, width, height, name, marks }: Box): ReactElement {
  const isUnreachable = marks.includes("unreachable");
  const insets = marks.includes("dead end") ? [0, 3] : [0];
  return (
    <g
      transform={`translate(${x} ${y})`}
      className={isUnreachable ? styles.unreachable : styles.state}
    >
      {insets.map((inset) => (
        <rect
          key={inset}
          x={inset - width / 2}
          y={inset - height / 2}
          width={width - 2 * inset}
          height={height - 2 * inset}
          rx={9 - inset}
          fill={PAPER}
          stroke={INK}
          strokeDasharray={isUnreachable ? "5 3" : undefined}
        />
      ))}
      <text y={marks.length > 0 ? -2 : 4.5} fontSize={NAME_SIZE} fill={INK} className={styles.ink}>
        {name}
      </text>
      {marks.length > 0 && (
        <text y={13} fill={LINE} className={styles.marks}>
          {marks.join(", ")}
        </text>
      )}
    </g>
  );
}
