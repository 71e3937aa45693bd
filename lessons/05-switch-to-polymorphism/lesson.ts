import {
  afterAdding,
  avoids,
  declares,
  gives,
  goal,
  notices,
  type LessonPlan,
} from "../../src/course/checks.ts";

export default {
  title: "From switch to polymorphism",
  summary: "A missing break bills express parcels as freight. Hand each case to its member.",
  minutes: 7,
  hints: [
    "Write each case as a function of `kg` alone. What does the one for `Pickup` return?",
    "The constructor takes a `(kg: number) => number` and keeps it. `cost(kg)` calls it.",
    "One member is `static readonly Express = new Shipping((kg) => 10 + 2 * kg);`. In `total`, `cost(shipping, kg)` becomes `shipping.cost(kg)`.",
  ],
  goals: [
    goal(
      "Express costs 10 euros, and 2 for each kilogram",
      declares("Shipping", "class"),
      gives("Shipping.Express.cost(2)", 14),
      gives("[0.5, 7, 31].map((kg) => Shipping.Express.cost(kg))", [11, 24, 72]),
    ),
    goal(
      "The other prices are as they were",
      gives("[1, 90].map((kg) => Shipping.Pickup.cost(kg))", [0, 0]),
      gives("[1, 5, 5.5, 30].map((kg) => Shipping.Standard.cost(kg))", [4, 4, 9, 9]),
      gives("[2, 10, 11, 250].map((kg) => Shipping.Freight.cost(kg))", [41, 41, 42, 65]),
    ),
    goal("The `switch` is gone", avoids("total", "switch"), avoids("Shipping", "switch")),
    goal(
      "`total` works for any member, even a new one",
      gives("total(100, Shipping.Express, 3)", 116),
      gives("total(25, Shipping.Standard, 8)", 34),
      afterAdding(
        { to: "Shipping", name: "Courier", like: "Express" },
        gives("total(50, Shipping.Courier, 4)", 68),
      ),
    ),
    goal(
      "A member without a formula does not compile",
      notices({ to: "Shipping", name: "Drone", like: "Express", bare: true }),
    ),
  ],
} satisfies LessonPlan;
