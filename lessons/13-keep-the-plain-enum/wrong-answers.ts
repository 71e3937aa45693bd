import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "goes back to a numeric enum",
    fails: "plain strings",
    edits: [
      [' = "circle"', ""],
      [' = "square"', ""],
    ],
  },
  {
    mistake: "lets a circle have any kind",
    fails: "decides",
    edits: [
      ["kind: ShapeKind.Circle;", "kind: ShapeKind;"],
      ["shape.side", "(shape as Square).side"],
    ],
  },
  {
    mistake: "returns the area from the story",
    fails: "right area",
    edits: [["Math.PI * shape.radius ** 2", "Math.PI"]],
  },
  {
    mistake: "leaves a cast in",
    fails: "no cast",
    edits: [["shape.radius", "(shape as Circle).radius"]],
  },
] satisfies WrongAnswer[];
