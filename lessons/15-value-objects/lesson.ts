import {
  declares,
  gives,
  goal,
  refuses,
  throws,
  type LessonPlan,
} from "../../src/course/checks.ts";

export default {
  title: "Value objects",
  summary: "Any string passes for an address. Make a type of which no invalid value exists.",
  minutes: 8,
  hints: [
    "Where could one check stand, so that every address must pass it?",
    'In `create`, normalise first. Then `value.split("@")` must give two parts, and neither may be empty.',
    "Make the constructor private and add a private field. In `subscribe`, replace `includes` with `some` and `equals`.",
  ],
  goals: [
    goal(
      "`create` gives an address in its normal form",
      declares("Email", "class"),
      gives('Email.create("sales@example.org").value', "sales@example.org"),
      gives('Email.create("  Help@Example.COM ").value', "help@example.com"),
    ),
    goal(
      "What is not an address is refused",
      throws('Email.create("n/a")', "RangeError"),
      throws('Email.create("a@b@c")', "RangeError"),
      throws('Email.create("sales@")', "RangeError"),
      throws('Email.create(" @example.org")', "RangeError"),
    ),
    goal(
      "There is no other way to make or change one",
      declares("Email", "class"),
      refuses("class Loose extends Email {}", "private"),
      refuses('Email.create("a@b").value = "n/a"', "read-only"),
      refuses(
        "const copy = {} as { [Key in keyof Email]: Email[Key] }; const forged: Email = copy; forged",
        "wrong type",
      ),
    ),
    goal(
      "`equals` compares contents",
      gives('Email.create("a@b").equals(Email.create("A@B"))', true),
      gives('Email.create("a@b").equals(Email.create("a@c"))', false),
    ),
    goal(
      "`subscribe` adds each address once",
      gives('subscribe([Email.create("a@b")], Email.create("c@d")).map((each) => each.value)', [
        "a@b",
        "c@d",
      ]),
      gives('subscribe([Email.create("a@b"), Email.create("c@d")], Email.create("A@b")).length', 2),
    ),
  ],
} satisfies LessonPlan;
