import {
  declares,
  forAll,
  gives,
  goal,
  refuses,
  staysClosed,
  type LessonPlan,
} from "../../src/course/checks.ts";

/** Every set of the four flags, the empty one last. */
const SETS = `[Permission.Read, Permission.Write, Permission.Billing, Permission.CloseAccount]
  .reduce((sets: Permission[], flag) => [...sets, flag, ...sets.map((set) => set.with(flag))], [])
  .concat(Permission.Read.without(Permission.Read))`;

export default {
  title: "Flags, and the 33rd flag",
  summary: "Everyone holds the 33rd permission. Build a set of flags that has no limit.",
  minutes: 9,
  hints: [
    "The class has one field, `value`. A flag is a set with one bit, so flags and combinations share a constructor.",
    "Both sides of the shift must be bigints: `1n << 32n`. In `BigInt(1 << 32)` the damage is done before the conversion.",
    "`with` is `return new Permission(this.value | other.value);`. The table has the formulas for `without` and `has`, and `toJSON` is `this.value.toString()`.",
  ],
  goals: [
    goal(
      "Each flag has a bit of its own",
      declares("Permission", "class"),
      gives("[Permission.Read.value, Permission.Write.value]", [1n, 2n]),
      gives("Permission.Billing.value", 1n << 31n),
      gives("Permission.CloseAccount.value", 1n << 32n),
    ),
    goal(
      "A set never changes",
      refuses("Permission.Read.value = Permission.Read.value", "read-only"),
      gives("Permission.Read.with(Permission.Write); Permission.Read.value", 1n),
      gives(
        "const set = Permission.Read.with(Permission.Write); set.without(Permission.Read); set.value",
        3n,
      ),
    ),
    goal(
      "`with` and `without` add and remove flags",
      gives("Permission.Write.with(Permission.CloseAccount).value", (1n << 32n) + 2n),
      gives("Permission.Read.with(Permission.Read).value", 1n),
      gives(
        "Permission.Read.with(Permission.CloseAccount).without(Permission.Read).value",
        1n << 32n,
      ),
      gives("Permission.Write.without(Permission.Read).value", 2n),
      forAll({ a: SETS, b: SETS }, "a.with(b).value", "a.value | b.value"),
      forAll({ a: SETS, b: SETS }, "a.without(b).value", "a.value & ~b.value"),
    ),
    goal(
      "`has` asks for all of the other set",
      gives("Permission.Read.has(Permission.CloseAccount)", false),
      gives("Permission.Billing.with(Permission.CloseAccount).has(Permission.CloseAccount)", true),
      gives("Permission.Read.has(Permission.Read.with(Permission.Write))", false),
      forAll({ a: SETS, b: SETS }, "a.has(b)", "(a.value & b.value) === b.value"),
    ),
    goal(
      "A set goes into JSON as text",
      gives("JSON.stringify(Permission.Billing)", '"2147483648"'),
      gives("JSON.stringify(Permission.Read.with(Permission.CloseAccount))", '"4294967297"'),
      forAll({ set: SETS }, "set.toJSON()", "String(set.value)"),
    ),
    staysClosed("Permission"),
  ],
} satisfies LessonPlan;
