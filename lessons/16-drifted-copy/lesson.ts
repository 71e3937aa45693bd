import {
  forAll,
  gives,
  goal,
  neverAsks,
  notices,
  uses,
  type LessonPlan,
} from "../../src/course/checks.ts";

const state = "Object.values(AccountState)";
const IS_LOCKED = '["suspended", "banned", "deleted"].includes(state)';
const COPIES = ["logIn", "getsDigest", "canComment", "searchable"];

export default {
  title: "The drifted copy",
  summary:
    "One rule stands in four files, and one of them missed a change. Find it, and gather them.",
  minutes: 10,
  hints: [
    "Which states does each file name? Look for a chain of comparisons, a `switch` and a list.",
    "`comments.ts` lacks `Suspended`. `billing.ts` asks another question, so it stays.",
    "Write a `Record<AccountState, boolean>` with five rows, and let `isLockedOut` read it. A chain of `!==` becomes `!isLockedOut(state)`.",
  ],
  goals: [
    goal(
      "A suspended account cannot comment",
      forAll(
        { state, text: ["Hello", "", " "] },
        'canComment({ name: "kim", state }, text)',
        `!${IS_LOCKED} && text === "Hello"`,
      ),
    ),
    goal(
      "Everything else behaves as before",
      gives(state, ["trial", "active", "suspended", "banned", "deleted"]),
      forAll(
        { state },
        'logIn({ name: "kim", state })',
        `${IS_LOCKED} ? "Access denied" : "Welcome, kim"`,
      ),
      forAll({ state }, 'getsDigest({ name: "kim", state })', `!${IS_LOCKED}`),
      forAll({ state }, 'searchable([{ name: "kim", state }]).length', `${IS_LOCKED} ? 0 : 1`),
      forAll(
        { state },
        'isBilled({ name: "kim", state })',
        '["active", "suspended"].includes(state)',
      ),
    ),
    goal(
      "`isLockedOut` holds the rule, and every copy asks it",
      forAll({ state }, "isLockedOut(state)", IS_LOCKED),
      COPIES.map((copy) => uses(copy, "isLockedOut")),
      COPIES.map((within) => neverAsks("AccountState", { within, except: "isLockedOut" })),
    ),
    goal(
      "A new state is a compile error in `isLockedOut`",
      notices({ to: "AccountState", name: "Frozen", like: "Banned" }, "isLockedOut"),
    ),
  ],
} satisfies LessonPlan;
