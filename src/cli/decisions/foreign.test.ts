import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { enumsmith, workIn } from "../testing/enumsmith.ts";

const FILES = {
  "src/State.java": "enum State {\r\n  ACTIVE,\r\n  BANNED,\r\n  DELETED\r\n}\r\n",
  "src/Mail.java":
    "class Mail {\n  boolean skips(State s) { return s == State.BANNED || s == State.DELETED; }\n}\n",
  "src/Login.java":
    "class Login {\n  // enumsmith-reviewed: HELD\n  boolean admits(State s) { return s != State.BANNED && s != State.DELETED; }\n}\n",
  "src/Gate.kt":
    "enum class Ticket { OPEN, HELD, VOID }\nfun admits(t: Ticket) = t != Ticket.HELD && t != Ticket.VOID\n",
};

test("a folder is read in all its languages, and loose files by themselves", async () => {
  workIn(FILES);
  const { stdout } = await enumsmith("decisions src");
  expect(stdout).toContain("### Repeated: `BANNED`, `DELETED` (2 places in 2 files)");
  expect(stdout).toContain("- `src/Gate.kt:2` `t != Ticket.HELD && t != Ticket.VOID`");
  const json = await enumsmith("decisions src/State.java src/Mail.java --json");
  const chain = {
    kind: "chain",
    file: "src/Mail.java",
    line: 2,
    members: ["BANNED", "DELETED"],
    isExhaustive: false,
  };
  expect(JSON.parse(json.stdout)).toEqual({
    enums: [
      { name: "State", file: "src/State.java", decisions: [chain], repeats: [], nearMisses: [] },
    ],
  });
});

test("--since lists what a new member has left behind", async () => {
  workIn(FILES);
  for (const words of ["init -q", "add .", "-c user.name=a -c user.email=a@b commit -qm first"])
    execFileSync("git", words.split(" "));
  writeFileSync("src/State.java", "enum State { ACTIVE, HELD, BANNED, DELETED }");
  const { status, stdout } = await enumsmith("decisions --since HEAD");
  expect(stdout).toContain("You added `HELD`; 1 place does not know:\n\n- `src/Mail.java:2`");
  expect(status).toBe(1);
});

test("gather writes each file with its own line ends", async () => {
  workIn(FILES);
  const { stderr } = await enumsmith("gather src --as isBlocked --write");
  expect(stderr).toContain(
    "State (BANNED, DELETED): 2 places now call isBlocked in src/State.java",
  );
  expect(readFileSync("src/State.java", "utf8")).toContain(
    "DELETED;\r\n\r\n  public boolean isBlocked() {\r\n",
  );
  expect(readFileSync("src/Login.java", "utf8")).toContain("return s == null || !s.isBlocked();");
});

test.each(["decisions", "gather"])("%s names an enum whose syntax is broken", async (command) => {
  workIn({ "E.kt": "enum class E {\n  A, B;\n  fun f() = this == A || this == B 96 ℃, 93\n}\n" });
  expect((await enumsmith(`${command} E.kt`)).stderr).toMatch(
    /E.kt:\d: This syntax could not be read/,
  );
});

test.each([
  ["decisions src/Nothing.kt", /Cannot read src\/Nothing.kt: no such file/],
  ["decisions src --enum Tiket", /no enum called Tiket\. Did you mean "Ticket"/],
  ["gather src/Gate.kt --members HELD,VOD", /Ticket has no member called VOD/],
])("%s is refused", async (words, message) => {
  workIn(FILES);
  const { status, stderr } = await enumsmith(words);
  expect(stderr).toMatch(message);
  expect(status).toBe(1);
});
