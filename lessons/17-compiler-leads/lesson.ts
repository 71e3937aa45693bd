import {
  afterAdding,
  declares,
  forAll,
  gives,
  goal,
  nearTexts,
  notices,
  range,
  same,
  type LessonPlan,
} from "../../src/course/checks.ts";

const channel = "[Channel.Email, Channel.Sms, Channel.Push]";
const webhook = { to: "Channel", name: "Webhook", like: "Sms", value: "webhook" };

export default {
  title: "Let the compiler lead",
  summary:
    "Add a member to an application. Follow the errors, then find the places that gave none.",
  minutes: 10,
  hints: [
    "Add the member first. Which files show errors, and which use `Channel` but show none?",
    "The silent places are a `?:` in `delivery.ts`, a `default` in `costs.ts` and a list in `channel.ts`.",
    "Give `addressOf` and `cents` a `switch` that names all three channels and has no `default`. In `readChannel`, search `Object.values(Channel)`.",
  ],
  goals: [
    goal(
      "`Push` has its label and its length",
      declares("Channel", "enum"),
      gives(channel, ["email", "sms", "push"]),
      gives(`${channel}.map((each) => label(each))`, ["E-mail", "Text message", "Notification"]),
      gives(`${channel}.map((each) => maxLength(each))`, [10_000, 160, 240]),
    ),
    goal(
      "A push message goes to the device, and is free",
      forAll(
        { channel },
        'addressOf({ email: "mailbox", phone: "phone", device: "device" }, channel)',
        '({ email: "mailbox", sms: "phone", push: "device" })[channel as "email"]',
      ),
      forAll(
        { channel, count: range(0, 10) },
        "cents(channel, count)",
        "channel === Channel.Sms ? 7 * count : 0",
      ),
    ),
    goal(
      "`readChannel` finds every channel, even a new one",
      forAll(
        { saved: nearTexts("email", "sms", "push") },
        "readChannel(saved)",
        `${channel}.find((each) => each === saved)`,
      ),
      afterAdding(webhook, same('readChannel("webhook")', "Channel.Webhook")),
    ),
    goal(
      "The next channel is an error wherever it needs an answer",
      notices(webhook, "label", "maxLength", "addressOf", "cents"),
    ),
  ],
} satisfies LessonPlan;
