import {
  afterAdding,
  avoids,
  declares,
  forAll,
  gives,
  goal,
  neverAsks,
  notices,
  range,
  staysClosed,
  type LessonPlan,
} from "../../src/course/checks.ts";

const kg = [...range(0, 32, 0.25), 90, 250];

export default {
  title: "From switch to polymorphism",
  summary: "A missing break bills express parcels as freight. Hand each case to its member.",
  minutes: 7,
  hints: [
    "Write each case as a function of `kg` alone. What does the one for `Pickup` return?",
    "The constructor takes a `(kg: number) => number` and keeps it. `cost(kg)` calls it.",
    'One member is `static readonly Express = new Shipping("Express", (kg) => 10 + 2 * kg);`. In `total`, `cost(shipping, kg)` becomes `shipping.cost(kg)`.',
  ],
  goals: [
    goal(
      "Express costs 10 euros, and 2 for each kilogram",
      declares("Shipping", "class"),
      gives("Shipping.Express.cost(2)", 14),
      forAll({ kg }, "Shipping.Express.cost(kg)", "10 + 2 * kg"),
    ),
    goal(
      "The other prices are as they were",
      forAll({ kg }, "Shipping.Pickup.cost(kg)", "0"),
      forAll({ kg }, "Shipping.Standard.cost(kg)", "kg <= 5 ? 4 : 9"),
      forAll({ kg }, "Shipping.Freight.cost(kg)", "40 + Math.ceil(kg / 10)"),
    ),
    goal("The `switch` is gone", avoids("total", "switch"), avoids("Shipping", "switch")),
    goal(
      "`total` works for any member, even a new one",
      gives("total(100, Shipping.Express, 3)", 116),
      forAll(
        {
          shipping: "[Shipping.Pickup, Shipping.Standard, Shipping.Express, Shipping.Freight]",
          kg,
        },
        "total(25, shipping, kg)",
        "25 + shipping.cost(kg)",
      ),
      afterAdding(
        { to: "Shipping", name: "Courier", like: "Express" },
        gives("total(50, Shipping.Courier, 4)", 68),
      ),
      neverAsks("Shipping"),
    ),
    goal(
      "A member without a formula does not compile",
      notices({ to: "Shipping", name: "Drone", like: "Express", bare: true }),
    ),
    staysClosed("Shipping"),
  ],
} satisfies LessonPlan;
