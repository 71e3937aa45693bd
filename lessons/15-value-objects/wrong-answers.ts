import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "keeps the text as it was typed",
    fails: "normal form",
    edits: [["new Email(value)", "new Email(text)"]],
  },
  {
    mistake: "checks before it trims",
    fails: "is refused",
    edits: [[".test(value)", ".test(text)"]],
  },
  {
    mistake: "leaves the constructor public",
    fails: "no other way",
    edits: [["private constructor", "constructor"]],
  },
  {
    mistake: "leaves the value writable",
    fails: "no other way",
    edits: [["readonly value", "public value"]],
  },
  {
    mistake: "leaves the value writable, under a narrower type",
    fails: "no other way",
    edits: [
      ["readonly value: string", "public value: `${string}@${string}`"],
      ["new Email(value)", "new Email(value as `${string}@${string}`)"],
    ],
  },
  {
    mistake: "lets a literal pass for an instance",
    fails: "no other way",
    edits: [["readonly #brand = true;", ""]],
  },
  {
    mistake: "compares identities",
    fails: "compares contents",
    edits: [["this.value === other.value", "this === other"]],
  },
  {
    mistake: "still searches with includes",
    fails: "each address once",
    edits: [["list.some((each) => each.equals(email))", "list.includes(email)"]],
  },
] satisfies WrongAnswer[];
