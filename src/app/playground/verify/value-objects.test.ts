import { expect, test } from "vitest";
import { probeKit } from "./testing/probe-kit.ts";

test("code that uses a value object is listed as not checked, and the rest is probed", async () => {
  const { plan } = await probeKit(`
    /** @valueObject */ export type Email = string;
    interface User { email: Email }
    export const lengthOf = (user: User) => user.email.length;
    export const twice = (n: number) => n * 2;`);
  expect(plan.probes.map(({ title }) => title)).toEqual(["twice"]);
  expect(plan.gaps).toMatchObject([
    { title: "lengthOf", reason: expect.stringContaining("value object") },
  ]);
});
