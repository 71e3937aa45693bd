import {
  declares,
  forAll,
  gives,
  goal,
  nearTexts,
  neverAsks,
  notices,
  staysClosed,
  uses,
  type LessonPlan,
} from "../../src/course/checks.ts";

const MEMBERS = "[Status.Open, Status.Paid, Status.Refunded]";
const unknown = ["disputed", ...nearTexts("paid").slice(1)];
const ANY_STATUS = `[...${MEMBERS}, "disputed" as Status]`;

export default {
  title: "A class beside the values",
  summary:
    "A database and an API need plain strings. Keep them, and put the decisions next to them.",
  minutes: 10,
  hints: [
    "`StatusInfo` is an enum class whose members are found by value. What must its constructor demand?",
    "Keep the instances in a private static `Record<Status, StatusInfo>`. That type is what makes a new status an error.",
    "In `of`, return the instance if `Object.hasOwn` finds the value. Otherwise return `new StatusInfo(value, value, false)`.",
  ],
  goals: [
    goal(
      "`StatusInfo.of` has each member's answers",
      declares("StatusInfo", "class"),
      gives(`${MEMBERS}.map((each) => StatusInfo.of(each).label)`, [
        "Awaiting payment",
        "Ready to ship",
        "Money returned",
      ]),
      gives(`${MEMBERS}.map((each) => StatusInfo.of(each).canRefund)`, [false, true, false]),
    ),
    goal(
      "An unknown value is shown as it is, and not refunded",
      forAll(
        { text: unknown },
        "const info = StatusInfo.of(text as Status); [info.label, info.canRefund]",
        "[text, false]",
      ),
    ),
    goal(
      "The page and the API ask the class, and rows keep their strings",
      gives(MEMBERS, ["open", "paid", "refunded"]),
      forAll(
        { status: ANY_STATUS },
        "orderLine({ id: 7, status })",
        '"Order 7: " + StatusInfo.of(status).label',
      ),
      forAll(
        { status: ANY_STATUS },
        "structuredClone(refund({ id: 7, status }))",
        'status === Status.Paid ? { id: 7, status: "refunded" } : undefined',
      ),
      ["orderLine", "refund"].flatMap((within) => [
        uses(within, "StatusInfo.of"),
        neverAsks("Status", { within }),
      ]),
    ),
    goal(
      "A new status is a compile error in `StatusInfo`",
      notices({ to: "Status", name: "Cancelled", like: "Open" }, "StatusInfo"),
      neverAsks("Status", { within: "StatusInfo", allowsTables: true }),
    ),
    staysClosed("StatusInfo"),
  ],
} satisfies LessonPlan;
