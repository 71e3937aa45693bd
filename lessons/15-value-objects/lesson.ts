import {
  declares,
  forAll,
  gives,
  goal,
  refuses,
  staysClosed,
  textsOf,
  throws,
  type LessonPlan,
} from "../../src/course/checks.ts";

const ADDRESSES = ["a@b", "a@c", "c@b", "a@bc"];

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
      forAll(
        { text: [...textsOf("A@ ", 4), "a@b@c", "a b@c"] },
        "Email.create(text).value",
        `const value = text.trim().toLowerCase();
        if (!/^[^@]+@[^@]+$/.test(value)) throw new RangeError();
        value`,
      ),
    ),
    goal(
      "There is no other way to make or change one",
      declares("Email", "class"),
      refuses("class Loose extends Email {}", "private"),
      staysClosed("Email").checks,
      refuses('Email.create("a@b").value = "n/a"', "read-only"),
      refuses(
        "const copy = {} as { [Key in keyof Email]: Email[Key] }; const forged: Email = copy; forged",
        "wrong type",
      ),
    ),
    goal(
      "`equals` compares contents",
      gives('Email.create("a@b").equals(Email.create("A@B"))', true),
      forAll({ a: ADDRESSES, b: ADDRESSES }, "Email.create(a).equals(Email.create(b))", "a === b"),
    ),
    goal(
      "`subscribe` adds each address once",
      gives('subscribe([Email.create("a@b")], Email.create("c@d")).map((each) => each.value)', [
        "a@b",
        "c@d",
      ]),
      gives('subscribe([Email.create("a@b"), Email.create("c@d")], Email.create("A@b")).length', 2),
      forAll(
        { text: ADDRESSES },
        'const list = [Email.create("a@b"), Email.create("a@c")]; [subscribe(list, Email.create(text)).length, list.length]',
        '[text === "a@b" || text === "a@c" ? 2 : 3, 2]',
      ),
    ),
  ],
} satisfies LessonPlan;
