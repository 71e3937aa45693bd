import { widthOf } from "../../../generator/base/model/bits.ts";
import type { StepResult } from "../class/answers.ts";
import type { RunningClass } from "../class/running-class.ts";
import { stepsOf, type Step } from "./steps.ts";
import { ExpressionError } from "./syntax.ts";

export interface WorkedStep extends Step {
  readonly result: StepResult;
}

/** What came of an expression's text. Blank text has no steps. */
export interface Calculation {
  readonly text: string;
  readonly steps: readonly WorkedStep[];
  readonly error?: ExpressionError;
}

/** Has the class work an expression out. `value` is what that name stands for in it. */
export async function calculate(
  text: string,
  type: RunningClass,
  value: bigint,
): Promise<Calculation> {
  if (text.trim() === "") return { text, steps: [] };
  try {
    const steps = stepsOf(text, { ...type.kit, value, isWide: widthOf(type.all) > 32 });
    const operations = steps.map(({ operation }) => operation);
    const results = await type.ask("calculate", operations);
    return { text, steps: steps.map((step, at) => ({ ...step, result: results[at]! })) };
  } catch (error) {
    if (error instanceof ExpressionError) return { text, steps: [], error };
    throw error;
  }
}
