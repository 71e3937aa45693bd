import {
  avoids,
  compiles,
  forAll,
  gives,
  goal,
  range,
  refuses,
  type LessonPlan,
} from "../../src/course/checks.ts";

export default {
  title: "When to keep the plain enum",
  summary: "A class breaks undo and fills a function with casts. Some enums are only tags.",
  minutes: 5,
  hints: [
    "This time the refactoring runs backwards. Start by replacing the class with an enum of two strings.",
    "A member of an enum is also a type, so a variant can say `kind: ShapeKind.Circle`.",
    "Now delete both casts. After a test of `shape.kind`, the compiler knows which variant it has.",
  ],
  goals: [
    goal(
      "The kinds are plain strings",
      gives("[ShapeKind.Circle, ShapeKind.Square]", ["circle", "square"]),
    ),
    goal(
      "The kind decides a shape's fields",
      compiles(
        "const shapes: Shape[] = [{ kind: ShapeKind.Circle, radius: 1 }, { kind: ShapeKind.Square, side: 1 }]",
      ),
      refuses("const shape: Shape = { kind: ShapeKind.Circle, side: 1 }", "wrong type"),
      refuses("const shape: Shape = { kind: ShapeKind.Square, radius: 1 }", "wrong type"),
      compiles(
        "(shape: Shape): number => (shape.kind === ShapeKind.Circle ? shape.radius : shape.side)",
      ),
    ),
    goal(
      "A copy of a shape has the right area",
      gives("area(structuredClone({ kind: ShapeKind.Circle, radius: 3 })).toFixed(2)", "28.27"),
      forAll(
        { radius: range(0, 8, 0.5) },
        "area(JSON.parse(JSON.stringify({ kind: ShapeKind.Circle, radius }))).toFixed(6)",
        "(Math.PI * radius ** 2).toFixed(6)",
      ),
      forAll(
        { side: range(0, 8, 0.5) },
        "area(structuredClone({ kind: ShapeKind.Square, side }))",
        "side ** 2",
      ),
    ),
    goal("`area` needs no cast", avoids("area", "cast")),
  ],
} satisfies LessonPlan;
