import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "writes the label",
    fails: "written as its code",
    edits: [
      ["return this.code", "return this.label"],
      ["({ code }) => code === json", "({ label }) => label === json"],
    ],
  },
  {
    mistake: "makes a new instance",
    fails: "very same member",
    edits: [["return status;", "return new Status(status.code, status.label);"]],
  },
  { mistake: "compares loosely", fails: "is refused", edits: [["code === json", "code == json"]] },
  {
    mistake: "still casts the parsed text",
    fails: "real status",
    edits: [["Status.fromJSON(row.status)", "row.status as Status"]],
  },
  {
    mistake: "keeps a second list of codes",
    fails: "round trip",
    edits: [
      [
        "Status.values.find(({ code }) => code === json)",
        'json === "O" ? Status.Open : json === "P" ? Status.Paid : json === "S" && Status.Shipped',
      ],
    ],
  },
] satisfies WrongAnswer[];
