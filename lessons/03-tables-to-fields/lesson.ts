import {
  afterAdding,
  compiles,
  declares,
  gives,
  goal,
  neverAsks,
  notices,
  refuses,
  staysClosed,
  type LessonPlan,
} from "../../src/course/checks.ts";

export default {
  title: "Tables become fields",
  summary:
    "A new plan is missing from one of two tables. Put each fact on the member that it describes.",
  minutes: 6,
  hints: [
    "Read the tables sideways. What does `Free` have in each? Those are its constructor's arguments.",
    "`readonly` on a constructor's parameter declares the field and assigns it: `private constructor(…, readonly label: string, …) {}`.",
    'The first member is `static readonly Free = new Plan("Free", "Free forever", "One project");`. Give neither parameter a `?` or a default.',
  ],
  goals: [
    goal(
      "Each plan has its `label`",
      declares("Plan", "class"),
      gives("[Plan.Free.label, Plan.Pro.label, Plan.Team.label]", [
        "Free forever",
        "Professional",
        "For teams",
      ]),
    ),
    goal(
      "Each plan has its `description`",
      gives("Plan.Free.description", "One project"),
      gives("Plan.Pro.description", "Unlimited projects"),
      gives("Plan.Team.description", "Shared projects for up to 20 people"),
    ),
    goal(
      "The fields are read-only strings",
      compiles("const texts: string[] = [Plan.Pro.label, Plan.Pro.description]"),
      refuses("Plan.Pro.label = Plan.Pro.label", "read-only"),
      refuses("Plan.Pro.description = Plan.Pro.description", "read-only"),
    ),
    goal(
      "`planCard` shows any plan, even a new one",
      gives("planCard(Plan.Team)", "For teams: Shared projects for up to 20 people"),
      gives("planCard(Plan.Free)", "Free forever: One project"),
      gives("planCard(Plan.Pro)", "Professional: Unlimited projects"),
      afterAdding(
        {
          to: "Plan",
          name: "School",
          like: "Pro",
          replacing: [
            ["Professional", "For schools"],
            ["Unlimited projects", "One project a pupil"],
          ],
        },
        gives("planCard(Plan.School)", "For schools: One project a pupil"),
      ),
      neverAsks("Plan"),
    ),
    goal(
      "A plan with a text missing does not compile",
      declares("Plan", "class"),
      notices({ to: "Plan", name: "School", like: "Pro", without: "Unlimited projects" }),
      notices({ to: "Plan", name: "School", like: "Pro", without: "Professional" }),
    ),
    staysClosed("Plan"),
  ],
} satisfies LessonPlan;
