import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  { mistake: "forgets a subclass", fails: "by its id", edits: [[", new Pdf()]", "]"]] },
  {
    mistake: "keeps the caller's array",
    fails: "its own members",
    edits: [["[...members]", "members"]],
  },
  {
    mistake: "lets the last one win",
    fails: "repeated id",
    edits: [["throw new Error(", "console.log("]],
  },
  {
    mistake: "writes the choices out",
    fails: "lists the choices",
    edits: [["${choices}", "1, 2, 3"]],
  },
  {
    mistake: "looks for a repeated instance, or a neighbour",
    fails: "repeated id",
    edits: [["this.#byId.has(member.id)", "member !== members[0] && member.id === members[0].id"]],
  },
] satisfies WrongAnswer[];
