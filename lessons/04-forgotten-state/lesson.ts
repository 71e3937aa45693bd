import {
  afterAdding,
  declares,
  demandsAnswers,
  gives,
  goal,
  neverAsks,
  notices,
  staysClosed,
  type LessonPlan,
} from "../../src/course/checks.ts";

export default {
  title: "The forgotten state",
  summary:
    "A login check written with !== lets banned users in. Make every state answer for itself.",
  minutes: 7,
  hints: [
    "If `canLogIn` compares `this` with members, the rule has only moved house. Where must someone type when they add a state?",
    "Pass the answer to the constructor and keep it in a private field. `canLogIn()` only returns it.",
    'One member is `static readonly Banned = new UserState("Banned", { logIn: false });`. Leave `logIn` required, with no default.',
  ],
  goals: [
    goal(
      "Only `Active` can log in",
      declares("UserState", "class"),
      gives("UserState.Banned.canLogIn()", false),
      gives("UserState.Active.canLogIn()", true),
      gives("UserState.Unverified.canLogIn()", false),
      gives("UserState.Deleted.canLogIn()", false),
    ),
    goal(
      "`logIn` turns a banned user away",
      gives('logIn("spammer", UserState.Banned)', "Access denied"),
      gives('logIn("editor", UserState.Active)', "Welcome, editor"),
      gives('logIn("newcomer", UserState.Unverified)', "Access denied"),
      gives('logIn("leaver", UserState.Deleted)', "Access denied"),
    ),
    goal(
      "A new state brings its own rule",
      afterAdding(
        { to: "UserState", name: "Suspended", like: "Banned" },
        gives('logIn("rogue", UserState.Suspended)', "Access denied"),
      ),
      afterAdding(
        { to: "UserState", name: "OnTrial", like: "Active" },
        gives('logIn("guest", UserState.OnTrial)', "Welcome, guest"),
      ),
      neverAsks("UserState"),
    ),
    goal(
      "A state without a rule does not compile",
      notices({ to: "UserState", name: "Suspended", like: "Banned", bare: true }),
      demandsAnswers("UserState"),
    ),
    staysClosed("UserState"),
  ],
} satisfies LessonPlan;
