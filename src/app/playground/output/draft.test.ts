// @vitest-environment happy-dom
import { expect, test } from "vitest";
import { inProcessCompiler } from "../../../compiler/testing/in-process-worker.ts";
import { toGeneration } from "../generation.ts";
import { useGeneration } from "../store.ts";
import { confirmedOutput, offerDraft, settleDraft, useDraft } from "./draft.ts";

const compiler = inProcessCompiler();
const path = "/playground/definition.ts";

/** Edits as the page does. Gives the draft that was drawn, and what Copy would have taken then. */
async function edit(source: string) {
  const shown = useGeneration.getState().output;
  let drawn: string | undefined;
  let copied: ReturnType<typeof confirmedOutput> | undefined;
  const onDraft = (code: string) => {
    offerDraft(source, code, shown);
    drawn = useDraft.getState()?.code;
    copied = shown && confirmedOutput(shown);
  };
  compiler.setFile(path, source);
  const result = (await compiler.request("generate", { path }, "page", { onDraft }))!;
  useGeneration.setState(toGeneration(source, { lean: false }, result, shown), true);
  settleDraft(source, result.code);
  expect(useDraft.getState()).toBeUndefined();
  return { drawn, copied: (await copied)?.code, confirmed: result.code };
}

const START = `enum E { A = "a", B = "b" }
type Texts<T> = { [K in keyof T]: T[K] extends string ? K : never }[keyof T];
type Key = Texts<{ e: E }>;\n`;

test("typing draws the output ahead of its check, but other code does not", async () => {
  await edit(START);
  const { drawn, confirmed } = await edit(START.replace('"b"', '"b", C = "c"'));
  expect(drawn).toContain('"c"');
  expect(drawn).toBe(confirmed);
  expect((await edit("enum Other { One }")).drawn).toBeUndefined();
  expect((await edit("enum Other { One, One }")).drawn).toBeUndefined();
});

test("a draft that does not stand is never copied, and the next is not drawn", async () => {
  await edit(START);
  const { drawn, copied, confirmed } = await edit(`${START}const key: Key = "e";`);
  expect(drawn).toContain("class E");
  expect(confirmed).not.toContain("class E");
  expect(copied).toBe(confirmed);
  expect((await edit(`${START}const keys: Key = "e";`)).drawn).toBeUndefined();
});
