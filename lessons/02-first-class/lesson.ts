import {
  afterAdding,
  declares,
  forAll,
  gives,
  goal,
  range,
  refuses,
  same,
  staysClosed,
  uses,
  type LessonPlan,
} from "../../src/course/checks.ts";

export default {
  title: "A first class by hand",
  summary:
    "Swapped arguments order the wrong coffee. A class with three instances makes that an error.",
  minutes: 8,
  hints: [
    "Replace the enum with a class shaped like `Season`, then let the compiler show you what else must change.",
    "`Roast[roast]` was the reverse mapping. A member now knows its own name: `roast.name`.",
    "`readonly` is needed twice on the list: `static readonly values: readonly Roast[]`. The first stops assignment and the second stops `push`.",
  ],
  goals: [
    goal(
      "`Roast` is a class whose members know their names",
      declares("Roast", "class"),
      gives("[Roast.Light.name, Roast.Medium.name, Roast.Dark.name]", ["Light", "Medium", "Dark"]),
    ),
    goal(
      "`Roast.values` lists the members in order",
      same("Roast.values", "[Roast.Light, Roast.Medium, Roast.Dark]"),
    ),
    goal(
      "Nothing else passes for a roast",
      refuses("(bags: number): Roast => bags", "wrong type"),
      refuses("class Burnt extends Roast {}", "private"),
      refuses('new Roast("Burnt")', "private"),
      refuses('const forged: Roast = { name: "Light" }', "wrong type"),
      refuses("const copy: Roast = {} as Pick<Roast, keyof Roast>", "wrong type"),
    ),
    goal(
      "The members cannot be changed",
      refuses("Roast.Light = Roast.Light", "read-only"),
      refuses("Roast.Medium = Roast.Medium", "read-only"),
      refuses("Roast.Dark = Roast.Dark", "read-only"),
      refuses("Roast.Light.name = Roast.Light.name", "read-only"),
      refuses("Roast.values = Roast.values", "read-only"),
      refuses("Roast.values.pop()", "read-only"),
      staysClosed("Roast").checks,
    ),
    goal(
      "The weekly order is right",
      gives("weeklyOrder()", "1 x Dark"),
      uses("weeklyOrder", "Roast.Dark"),
      forAll(
        { roast: "Roast.values", bags: range(0, 12) },
        "orderLine(roast, bags)",
        'bags + " x " + roast.name',
      ),
      refuses("orderLine(1, Roast.Dark)", "wrong type"),
      afterAdding(
        { to: "Roast", name: "Espresso", like: "Dark" },
        gives("orderLine(Roast.Espresso, 3)", "3 x Espresso"),
      ),
    ),
  ],
} satisfies LessonPlan;
