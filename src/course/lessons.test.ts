import { describe, expect, test } from "vitest";
import { runProgram } from "../sandbox/index.ts";
import { connectToThread } from "../sandbox/testing/thread.ts";
import { STANDING_GOALS } from "./goal.ts";
import { LESSONS } from "./lessons.ts";
import { check, compiler } from "./testing/check.ts";
import type { WrongAnswer } from "./wrong-answer.ts";

const otherAnswers = import.meta.glob<string>("../../lessons/*/other-answer*.ts", {
  query: "?raw",
  import: "default",
  eager: true,
});
const wrongAnswers = import.meta.glob<WrongAnswer[]>("../../lessons/*/wrong-answers.ts", {
  import: "default",
  eager: true,
});

function filesOf<T>(files: Record<string, T>, id: string) {
  return Object.entries(files)
    .filter(([path]) => path.split("/").at(-2)!.replace(/^\d+-/, "") === id)
    .map(([path, content]) => [path.split("/").at(-1)!, content] as const);
}

async function printedBy(code: string) {
  const path = "/run/lesson.ts";
  compiler.setFile(path, code);
  const printed: string[] = [];
  const onOutput = (entries) => printed.push(...entries.map(({ text }) => text));
  const program = (await compiler.request("transpile", { path }))!;
  expect(await runProgram(program, { onOutput }, connectToThread)).toMatchObject({
    status: "finished",
  });
  return printed;
}

const unmet = ({ goals }) => goals.filter(({ met }) => !met);

test("the ids that links and saved progress hold stay", () => {
  const ids = LESSONS.map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(ids).toEqual(
    expect.arrayContaining([
      "what-an-enum-is",
      "first-class",
      "tables-to-fields",
      "forgotten-state",
      "switch-to-polymorphism",
      "exhaustive-match",
      "groups-as-types",
      "lookups-and-parsing",
      "workflow",
      "removed-member",
      "across-the-wire",
      "flags",
      "keep-the-plain-enum",
      "collections",
      "value-objects",
    ]),
  );
});

describe.each(LESSONS.map((lesson) => [lesson.id, lesson] as const))("%s", (id, lesson) => {
  const wrong = filesOf(wrongAnswers, id).flatMap(([, answers]) => answers);
  const others = filesOf(otherAnswers, id);

  test("has staged hints, distinct goals with checks, and wrong answers", () => {
    expect(lesson.hints.length).toBeGreaterThanOrEqual(2);
    expect(new Set(lesson.goals.map(({ title }) => title)).size).toBe(lesson.goals.length);
    expect(lesson.goals.filter(({ checks }) => checks.length === 0)).toEqual([]);
    expect(wrong).not.toEqual([]);
    expect(others).not.toEqual([]);
  });

  test("has its task straight after the story", () => {
    expect(lesson.prose.split("\n\n")[1]).toBe("## Your task");
  });

  test("holds a class with a private constructor to what the lesson on the first class taught", () => {
    const sealed = /class (\w+)[^]*private constructor/.exec(lesson.solution);
    const closed = lesson.goals
      .flatMap(({ checks }) => checks)
      .filter(({ kind }) => kind === "closed");
    expect(closed).toEqual(sealed ? [{ kind: "closed", name: sealed[1] }] : []);
  });

  test("the prose names every export that the checks use", () => {
    const checks = JSON.stringify(lesson.goals.map((goal) => goal.checks));
    const unnamed = [...lesson.solution.matchAll(/^export (?:\w+ )+?(\w+)\s*[(<{=:]/gm)]
      .map(([, name]) => name)
      .filter((name) => new RegExp(`\\b${name}\\b`).test(checks))
      .filter((name) => !new RegExp(`\`${name}\\b`).test(lesson.prose));
    expect(unnamed).toEqual([]);
  });

  test("the starter compiles and fails, and so does every goal for some known answer", async () => {
    const { passed, goals } = await check(lesson, lesson.starter);
    const own = goals.slice(0, -STANDING_GOALS.length);
    expect(passed).toBe(false);
    expect(unmet({ goals: goals.slice(own.length) })).toEqual([]);
    const neverFailed = own.filter(
      // The goal that lessons share has tests of its own.
      ({ met, title }) =>
        met && ![...wrong, { fails: "is closed" }].some(({ fails }) => title.includes(fails)),
    );
    expect(neverFailed).toEqual([]);
  });

  test("the starter shows a bug when run, which the solution does not", async () => {
    const before = await printedBy(lesson.starter);
    expect(before).not.toEqual([]);
    expect(await printedBy(lesson.solution)).not.toEqual(before);
  });

  test("the generator takes the starter, if that has an enum", async () => {
    const path = "/generate/starter.ts";
    const plain = lesson.plain ?? lesson.starter;
    compiler.setFile(path, plain);
    const { diagnostics } = (await compiler.request("generate", { path }))!;
    const errors = diagnostics
      .filter(({ severity }) => severity === "error")
      .map(({ code }) => code);
    expect(errors).toEqual(/^export (const )?enum |@valueObject/m.test(plain) ? [] : ["no-enum"]);
  });

  test("the solution passes", async () => {
    expect(unmet(await check(lesson, lesson.solution))).toEqual([]);
  });

  test.each(others)("%s passes", async (_, other) => {
    expect(unmet(await check(lesson, other))).toEqual([]);
  });

  test("deleted code meets none of its goals", async () => {
    const { goals } = await check(lesson, "");
    expect(goals.filter(({ met }) => met).map(({ title }) => title)).toEqual(
      STANDING_GOALS.map(({ title }) => title),
    );
  });

  test.each(wrong.map((answer) => [answer.mistake, answer] as const))(
    "fails: %s",
    async (_, { fails, edits }) => {
      let attempt = lesson.solution;
      for (const [from, to] of edits) {
        expect(attempt.split(from).length - 1, `occurrences of ${from}`).toBe(1);
        attempt = attempt.replace(from, () => to);
      }
      expect(lesson.goals.filter(({ title }) => title.includes(fails))).toHaveLength(1);
      // Later goals say nothing about the first that fails, and each new member costs a program.
      const last = lesson.goals.findIndex(({ title }) => title.includes(fails));
      const goals = [...new Set([...lesson.goals.slice(0, last + 1), STANDING_GOALS[0]])];
      const failed = unmet(await check({ goals }, attempt));
      expect(failed[0]?.title ?? "no goal", JSON.stringify(failed[0])).toContain(fails);
      expect(failed.filter(({ title }) => title === STANDING_GOALS[0].title)).toEqual([]);
    },
  );
});
