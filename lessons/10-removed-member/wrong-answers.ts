import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "puts Trial back",
    fails: "last month's",
    edits: [["// 1 was Trial. Do not use it again.", "Trial = 1,"]],
  },
  {
    mistake: "keeps the const enum",
    fails: "not inlined",
    edits: [
      ["export enum", "export const enum"],
      ["stored in Role", "[0, 2, 3].includes(stored)"],
    ],
  },
  {
    mistake: "lets the retired number through",
    fails: "keep their meaning",
    edits: [["return Role.Guest", "return stored as number"]],
  },
  {
    mistake: "makes every unknown number a guest",
    fails: "is refused",
    edits: [["throw new RangeError(`No role has the number ${stored}`)", "return Role.Guest"]],
  },
  {
    mistake: "numbers only the member after the gap",
    fails: "moves no other",
    edits: [["Admin = 3", "Admin"]],
  },
] satisfies WrongAnswer[];
