import {
  afterAdding,
  avoids,
  compiles,
  declares,
  forAll,
  gives,
  goal,
  range,
  refuses,
  staysClosed,
  type LessonPlan,
} from "../../src/course/checks.ts";

const [a, b] = [range(-3, 9), [1, 2, 5, -4]];

export default {
  title: "Groups as types",
  summary:
    "Division ends up in the code for sums. Give each group of operators a type and a guard.",
  minutes: 10,
  hints: [
    "Follow `Day`: a class that is generic in one of the four names, and `name` of that type. Without a field that uses `Name`, all operators have the same shape.",
    'A group is the class with fewer names: `Operator<"Add" | "Subtract">`. Put it on the parameter of `sum`, and the compiler points at the bug.',
    "`calculate` has three lines: `if (operator.isAdditive()) return sum(a, operator, b);`, the same for the other group, and a `throw`.",
  ],
  goals: [
    goal(
      "`Additive` and `Multiplicative` each hold their two operators",
      declares("Operator", "class"),
      compiles("const group: Additive[] = [Operator.Add, Operator.Subtract]"),
      compiles("const group: Multiplicative[] = [Operator.Multiply, Operator.Divide]"),
      refuses("const operator: Additive = Operator.Multiply", "wrong type"),
      refuses("const operator: Additive = Operator.Divide", "wrong type"),
      refuses("const operator: Multiplicative = Operator.Add", "wrong type"),
      refuses("const operator: Multiplicative = Operator.Subtract", "wrong type"),
    ),
    goal(
      "`sum` and `product` accept only their own group",
      refuses("sum(8, Operator.Divide, 2)", "wrong type"),
      refuses("sum(8, Operator.Multiply, 2)", "wrong type"),
      refuses("product(8, Operator.Add, 2)", "wrong type"),
      refuses("product(8, Operator.Subtract, 2)", "wrong type"),
      forAll({ a, b }, "[sum(a, Operator.Add, b), sum(a, Operator.Subtract, b)]", "[a + b, a - b]"),
      forAll(
        { a, b },
        "[product(a, Operator.Multiply, b), product(a, Operator.Divide, b)]",
        "[a * b, a / b]",
      ),
    ),
    goal(
      "The guards narrow the type",
      compiles("(operator: Operator): Additive | false => operator.isAdditive() && operator"),
      compiles(
        "(operator: Operator): Multiplicative | false => operator.isMultiplicative() && operator",
      ),
    ),
    goal(
      "The guards tell the truth, even of a new operator",
      gives(
        "[Operator.Add, Operator.Subtract, Operator.Multiply, Operator.Divide].map((each) => each.isAdditive())",
        [true, true, false, false],
      ),
      gives(
        "[Operator.Add, Operator.Subtract, Operator.Multiply, Operator.Divide].map((each) => each.isMultiplicative())",
        [false, false, true, true],
      ),
      afterAdding(
        { to: "Operator", name: "Remainder", like: "Divide" },
        gives("Operator.Remainder.isAdditive()", false),
      ),
      afterAdding(
        { to: "Operator", name: "Join", like: "Add" },
        gives("Operator.Join.isMultiplicative()", false),
      ),
    ),
    goal(
      "`calculate` is right, with no cast",
      gives("calculate(8, Operator.Divide, 2)", 4),
      forAll(
        { a, b },
        "[Operator.Add, Operator.Subtract, Operator.Multiply, Operator.Divide].map((each) => calculate(a, each, b))",
        "[a + b, a - b, a * b, a / b]",
      ),
      avoids("calculate", "cast"),
    ),
    staysClosed("Operator"),
  ],
} satisfies LessonPlan;
