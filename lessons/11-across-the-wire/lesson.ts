import {
  afterAdding,
  declares,
  forAll,
  gives,
  goal,
  nearTexts,
  same,
  staysClosed,
  throws,
  type LessonPlan,
} from "../../src/course/checks.ts";

export default {
  title: "Across the wire",
  summary:
    "A saved order comes back with a look-alike status. Get through JSON to the same instance.",
  minutes: 7,
  hints: [
    "Start with the way out: add a method `toJSON()` and run. `saveOrder` needs no change.",
    "`fromJSON` is a lookup, as in the lesson on parsing: search `Status.values` for the code, and throw if nothing is found.",
    "In `loadOrder`, treat the parsed text as `{ id: number; status: unknown }`, and build the order with `Status.fromJSON(row.status)`.",
  ],
  goals: [
    goal(
      "A status is written as its code",
      gives("saveOrder({ id: 7, status: Status.Paid })", '{"id":7,"status":"P"}'),
      gives("JSON.stringify([Status.Open, Status.Paid, Status.Shipped])", '["O","P","S"]'),
    ),
    goal(
      "`fromJSON` returns the very same member",
      declares("Status", "class"),
      same('Status.fromJSON("P")', "Status.Paid"),
      same(
        '["O", "S"].map((json: unknown): Status => Status.fromJSON(json))',
        "[Status.Open, Status.Shipped]",
      ),
    ),
    goal(
      "Anything but a code is refused",
      throws('Status.fromJSON("X9")', "RangeError", "X9"),
      forAll(
        {
          json: [
            ...nearTexts("O", "P", "S", "Paid"),
            "Ready to ship",
            null,
            undefined,
            0,
            1,
            true,
            ["P"],
          ],
        },
        "Status.fromJSON(json)",
        `const at = ["O", "P", "S"].findIndex((code) => code === json);
        if (at < 0) throw new RangeError();
        [Status.Open, Status.Paid, Status.Shipped][at]`,
      ),
    ),
    goal(
      "`loadOrder` gives an order with a real status",
      same("loadOrder(saveOrder({ id: 7, status: Status.Paid })).status", "Status.Paid"),
      same(
        `const order = loadOrder('{"id":41,"status":"S"}'); [order.id, order.status]`,
        "[41, Status.Shipped]",
      ),
      throws(`loadOrder('{"id":8,"status":"X9"}')`, "RangeError", "X9"),
    ),
    goal(
      "A new status makes the round trip too",
      afterAdding(
        { to: "Status", name: "Returned", like: "Shipped", replacing: [["S", "R"]] },
        gives("JSON.stringify(Status.Returned)", '"R"'),
        same("loadOrder(saveOrder({ id: 9, status: Status.Returned })).status", "Status.Returned"),
      ),
    ),
    staysClosed("Status"),
  ],
} satisfies LessonPlan;
