import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "gives the description a default",
    fails: "text missing",
    edits: [["description: string", 'description: string = ""']],
  },
  {
    mistake: "makes the description optional",
    fails: "read-only strings",
    edits: [["description: string", "description?: string"]],
  },
  {
    mistake: "leaves a field writable",
    fails: "read-only strings",
    edits: [["readonly label", "public label"]],
  },
  {
    mistake: "keeps a table in the function",
    fails: "even a new one",
    edits: [
      [
        "${plan.label}",
        '${new Map([[Plan.Free, "Free forever"], [Plan.Pro, "Professional"], [Plan.Team, "For teams"]]).get(plan)}',
      ],
    ],
  },
] satisfies WrongAnswer[];
