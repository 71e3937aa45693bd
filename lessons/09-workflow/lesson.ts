import {
  afterAdding,
  declares,
  forAll,
  gives,
  goal,
  neverAsks,
  refuses,
  same,
  staysClosed,
  throws,
  type LessonPlan,
} from "../../src/course/checks.ts";

const STAGES = "[Stage.Draft, Stage.Review, Stage.Published, Stage.Archived]";

export default {
  title: "A workflow in the enum",
  summary: "A draft skips its review. Let each stage say which stages may follow it.",
  minutes: 9,
  hints: [
    "Each row of the table becomes an argument of one member. Wrap it in a function, as `Door` does.",
    "Keep the function in a private field, and call it in `get next(): readonly Stage[]`. Calling it in the constructor is too early.",
    "`canMoveTo` is `this.next.includes(target)`. In `moveTo`, `stage.name` becomes `this.name`.",
  ],
  goals: [
    goal(
      "`next` follows the table",
      declares("Stage", "class"),
      same("Stage.Draft.next", "[Stage.Review]"),
      same("Stage.Review.next", "[Stage.Draft, Stage.Published]"),
      same("Stage.Published.next", "[Stage.Archived]"),
      same("Stage.Archived.next", "[]"),
    ),
    goal(
      "Callers cannot change the workflow",
      refuses("Stage.Draft.next.push(Stage.Review)", "read-only"),
      refuses("Stage.Draft.next = []", "read-only"),
    ),
    goal(
      "`canMoveTo` allows just those moves",
      gives("Stage.Draft.canMoveTo(Stage.Published)", false),
      gives("Stage.Review.canMoveTo(Stage.Draft)", true),
      forAll({ from: STAGES, to: STAGES }, "from.canMoveTo(to)", "from.next.includes(to)"),
    ),
    goal(
      "`moveTo` makes a move or refuses it by name",
      same("Stage.Draft.moveTo(Stage.Review).moveTo(Stage.Published)", "Stage.Published"),
      throws("Stage.Draft.moveTo(Stage.Published)", "Error", "Draft", "Published"),
      throws("Stage.Archived.moveTo(Stage.Review)", "Error", "Archived", "Review"),
      forAll(
        { from: STAGES, to: STAGES },
        "from.moveTo(to)",
        "if (!from.canMoveTo(to)) throw new Error(); to",
      ),
    ),
    goal(
      "A new stage brings its own moves",
      afterAdding(
        { to: "Stage", name: "LegalCheck", like: "Review" },
        same("Stage.LegalCheck.next", "[Stage.Draft, Stage.Published]"),
        same("Stage.LegalCheck.moveTo(Stage.Published)", "Stage.Published"),
        gives("Stage.LegalCheck.canMoveTo(Stage.Archived)", false),
      ),
      neverAsks("Stage"),
    ),
    staysClosed("Stage"),
  ],
} satisfies LessonPlan;
