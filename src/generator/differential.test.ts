/** For a longer search: `DIFFERENTIAL_RUNS=1000 DIFFERENTIAL_SEED=7 npx vitest run differential`. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { generate } from "../node/index.ts";
import { errorsIn, run } from "./testing/oracle.ts";
import { randomFlagsDefinition } from "./testing/random-bitwise.ts";
import { randomDefinition, randomLeakyDefinition } from "./testing/random-definition.ts";

const numRuns = Number(process.env.DIFFERENTIAL_RUNS ?? 25);
const seed = Number(process.env.DIFFERENTIAL_SEED ?? 1);

async function printedBy(text) {
  const { exports, printed } = run(text);
  await exports.main();
  return printed;
}

test.for([
  ["enums", randomDefinition],
  ["enums with a way in or out", randomLeakyDefinition],
  ["flag sets", randomFlagsDefinition],
] as const)(
  "random %s print the same before and after",
  { timeout: 120_000 + numRuns * 5_000 },
  async ([, definitions]) => {
    let classes = 0;
    const agrees = fc.asyncProperty(definitions, fc.boolean(), async (source, lean) => {
      const { code, enums } = generate(source, { lean });
      // Now and then the compiler sees that a random comparison can never hold.
      const errors = errorsIn(code, { erasableSyntaxOnly: true });
      fc.pre(errors.length === 0 || errorsIn(source, {}).length === 0);
      expect(errors).toEqual([]);
      expect(await printedBy(code)).toEqual(await printedBy(source));
      if (definitions === randomLeakyDefinition ? enums[0].infoClass : enums[0].style === "class")
        classes++;
    });
    await fc.assert(agrees, { numRuns, seed });
    // Code that is left as it was agrees easily, so it must not be the usual way out.
    expect(classes).toBeGreaterThan(numRuns / 2);
  },
);
