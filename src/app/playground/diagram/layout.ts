/** Where the boxes and arrows of a machine go. Text is monospaced, so that no font need be measured. */
import {
  type EdgeLabel,
  Graph,
  type GraphLabel,
  layout,
  type NodeLabel,
  type Point,
} from "@dagrejs/dagre";
import type { Mark, MarkedMachine } from "./marks.ts";

export const NAME_SIZE = 13;
export const NOTE_SIZE = 11;
export const START_RADIUS = 6;

/** Beyond these a picture helps nobody, and its layout would hold up the page. */
export const MAX_STATES = 60;
export const MAX_ARROWS = 120;
const MAX_TEXT = 40;
const MARGIN = 10;
const LABEL_HEIGHT = NOTE_SIZE + 5;
/** How far an arrow from a state to itself stands out. */
const LOOP = 22;

export type Direction = "LR" | "TB";

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
  readonly name: string;
  readonly marks: readonly Mark[];
}

export interface Arrow {
  readonly points: readonly Point[];
  readonly label: (Point & { readonly text: string }) | undefined;
}

export interface Frame {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Points are centres. */
export interface Drawing {
  readonly frame: Frame;
  readonly start: Point;
  readonly boxes: readonly Box[];
  readonly arrows: readonly Arrow[];
}

/** XML has no way to hold control characters or half a surrogate pair. */
export function drawable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

function shortened(text: string): string {
  const characters = [...drawable(text)];
  return characters.length > MAX_TEXT
    ? `${characters.slice(0, MAX_TEXT).join("")}…`
    : characters.join("");
}

/** From the East Asian scripts on, a character takes two columns. */
function widthOf(text: string, size: number): number {
  const columns = [...text].reduce((sum, each) => sum + (each >= "\u2E80" ? 2 : 1), 0);
  return Math.ceil(columns * size * 0.61);
}

/** `undefined` for a machine that is too large to draw. */
export function layOut({ states }: MarkedMachine, direction: Direction): Drawing | undefined {
  const arrowCount = states.reduce((sum, { transitions }) => sum + transitions.length, 0);
  if (states.length > MAX_STATES || arrowCount > MAX_ARROWS) return undefined;

  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ rankdir: direction, nodesep: 20, ranksep: 44 });
  graph.setNode("start", { width: 2 * START_RADIUS, height: 2 * START_RADIUS });
  for (const [at, { name, marks }] of states.entries()) {
    const text = Math.max(
      widthOf(shortened(name), NAME_SIZE),
      widthOf(marks.join(", "), NOTE_SIZE),
    );
    graph.setNode(`s${at}`, { width: text + 28, height: marks.length > 0 ? 48 : 34 });
  }
  graph.setEdge("start", "s0", {});
  for (const [from, { transitions }] of states.entries())
    for (const { to, events } of transitions) {
      const text = shortened(events.join(", "));
      const size = text ? { width: widthOf(text, NOTE_SIZE) + 8, height: LABEL_HEIGHT } : undefined;
      const room = to === from ? roomForLoop(size?.width ?? 0, direction) : size;
      graph.setEdge(`s${from}`, `s${to}`, { ...room, text, labelpos: "c" });
    }
  layout(graph, { useDynamic: false });

  const centreOf = ({ x = 0, y = 0 }: Partial<Point>): Point => ({ x, y });
  const parts = {
    start: centreOf(graph.node("start")),
    boxes: states.map(({ name, marks }, at) => {
      const node = graph.node(`s${at}`);
      return {
        ...centreOf(node),
        width: node.width,
        height: node.height,
        name: shortened(name),
        marks,
      };
    }),
    arrows: graph.edges().map((ends) => {
      const edge = graph.edge(ends);
      if (ends.v === ends.w) return loopAt(graph.node(ends.v), String(edge.text), direction);
      const label = edge.text ? { ...centreOf(edge), text: String(edge.text) } : undefined;
      return { points: edge.points ?? [], label };
    }),
  };
  return { ...parts, frame: frameAround(parts) };
}

/** Dagre's own size leaves out the bends of arrows. */
function frameAround({ start, boxes, arrows }: Omit<Drawing, "frame">): Frame {
  const all: (Point & { width?: number; height?: number })[] = [
    { ...start, width: 2 * START_RADIUS, height: 2 * START_RADIUS },
    ...boxes,
    ...arrows.flatMap(({ points }) => points),
    ...arrows.flatMap(({ label }) =>
      label ? { ...label, width: widthOf(label.text, NOTE_SIZE), height: LABEL_HEIGHT } : [],
    ),
  ];
  const xs = all.flatMap(({ x, width = 0 }) => [x - width / 2, x + width / 2]);
  const ys = all.flatMap(({ y, height = 0 }) => [y - height / 2, y + height / 2]);
  const [left, top] = [Math.floor(Math.min(...xs)) - MARGIN, Math.floor(Math.min(...ys)) - MARGIN];
  const [right, bottom] = [
    Math.ceil(Math.max(...xs)) + MARGIN,
    Math.ceil(Math.max(...ys)) + MARGIN,
  ];
  return { left, top, width: right - left, height: bottom - top };
}

/** Dagre keeps room beside a state for its loop, and takes `width` to lie across the flow. */
function roomForLoop(textWidth: number, direction: Direction): EdgeLabel {
  return direction === "TB"
    ? { width: LOOP + textWidth, height: LABEL_HEIGHT }
    : { width: LOOP + LABEL_HEIGHT, height: Math.max(textWidth, LOOP + LABEL_HEIGHT) };
}

/** Dagre's own points for a loop do not touch its state. This one hangs below it, or to its right. */
function loopAt(
  { x = 0, y = 0, width, height }: NodeLabel,
  text: string,
  direction: Direction,
): Arrow {
  const place = (out: number, along: number): Point =>
    direction === "TB"
      ? { x: x + width / 2 + out, y: y + along }
      : { x: x + along, y: y + height / 2 + out };
  const points = [place(0, -8), place(LOOP, -12), place(LOOP, 12), place(0, 8)];
  const half = (direction === "TB" ? widthOf(text, NOTE_SIZE) + 8 : LABEL_HEIGHT) / 2;
  return { points, label: text ? { ...place(LOOP + half, 0), text } : undefined };
}

/** Each corner is rounded, from the middle of the stretch before it to that of the next. */
export function pathThrough(points: readonly Point[]): string {
  const at = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const between = (a: Point, b: Point): string => at({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  return points
    .map((point, index) => {
      const next = points[index + 1];
      if (!next) return `L${at(point)}`;
      return index === 0
        ? `M${at(point)} L${between(point, next)}`
        : `Q${at(point)} ${between(point, next)}`;
    })
    .join(" ");
}
