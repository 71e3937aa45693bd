/** Faults that show only once all of a file's value objects are read. */
import type { Reporter } from "../../base/diagnostics/reporter.ts";
import { LOCALS } from "./emit/context.ts";
import { nestedIn, withNested, type ValueObject } from "./model/value-object.ts";

export function checkValueObjects(all: readonly ValueObject[], reporter: Reporter): void {
  for (const model of all) {
    const { name, nameSpan } = model;
    const refuse = (reason: string): void =>
      reporter.report("bad-value-object", nameSpan, { name, reason });
    if (LOCALS.has(name)) refuse("its class has a variable of that name");
    if (nestedIn(model, all).some((nested) => withNested(nested, all).includes(model)))
      refuse("it contains itself");
  }
}
