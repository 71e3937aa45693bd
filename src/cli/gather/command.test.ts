import { applyPatch } from "diff";
import { expect, test } from "vitest";
import { build, project, read, snapshot } from "../migrate/testing/project.ts";
import { enumsmith } from "../testing/enumsmith.ts";

const FILES = {
  "state.ts": "export enum State {\r\n\tActive,\r\n\tBanned,\r\n\tDeleted,\r\n}\r\n",
  "main.ts": `import { State } from "model/state";
for (const s of [0, 1, 2] as State[]) console.log(s === State.Banned || s === State.Deleted);
`,
  "Page.vue": `<script setup lang="ts">
import { State } from "./state";
const s = 1 as State;
const isOut = s === State.Banned || s === State.Deleted;
</script>`,
};
const OPTIONS = { paths: { "model/*": ["./src/*"] } };

test("it prints a diff, and writes only when asked", async () => {
  project({ ...FILES, "main.ts": FILES["main.ts"].replace("model/", "./") });
  const [before, built] = [snapshot(), build()];
  const { stdout, stderr } = await enumsmith("gather");
  expect(snapshot()).toEqual(before);
  expect(stderr).toContain("left, since the compiler does not check this file: src/Page.vue:4");
  await enumsmith("gather --write");
  expect(applyPatch(before["main.ts"], stdout.slice(0, stdout.indexOf("--- a/src/state.ts")))).toBe(
    read("main.ts"),
  );
  expect(read("state.ts")).toContain(
    "\r\n\r\nexport function isBannedOrDeleted(state: State): boolean {\r\n\tswitch",
  );
  expect(build()).toEqual(built);
  expect((await enumsmith("gather --write")).stderr).toContain("Nothing to change.");
});

test("--json lists each set, and an alias stays the way to the enum", async () => {
  project(FILES, OPTIONS);
  const { stdout } = await enumsmith(
    "gather --enum State --members Banned,Deleted --as isOut --write --json",
  );
  expect(JSON.parse(stdout).sets).toEqual([
    {
      ...{
        enum: "State",
        file: "src/state.ts",
        members: ["Banned", "Deleted"],
        name: "isOut",
        isReused: false,
      },
      places: [{ file: "src/main.ts", line: 2 }],
      left: [{ file: "src/Page.vue", line: 4, reason: expect.any(String) }],
    },
  ]);
  expect(read("main.ts")).toContain('import { State, isOut } from "model/state";');
});

test.each([
  ["gather --members Banned,Gone", 1, "no member called Gone"],
  ["gather src", 2, "-p src"],
])("%s is refused", async (args, status, words) => {
  project(FILES, OPTIONS);
  expect(await enumsmith(args)).toEqual({
    status,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
});
