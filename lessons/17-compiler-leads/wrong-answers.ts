import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "adds the member to the list by hand",
    fails: "even a new one",
    edits: [["Object.values(Channel)", "[Channel.Email, Channel.Sms, Channel.Push]"]],
  },
  {
    mistake: "keeps the default",
    fails: "next channel",
    edits: [["case Channel.Sms:\n      return 7", "default:\n      return 7"]],
  },
] satisfies WrongAnswer[];
