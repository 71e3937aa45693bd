import { expect, test } from "vitest";
import { opener } from "./open-browser.ts";

test.each([
  ["linux", {}, undefined],
  ["linux", { DISPLAY: ":0" }, "xdg-open"],
  ["linux", { BROWSER: "firefox" }, "firefox"],
  ["darwin", {}, "open"],
  ["darwin", { BROWSER: "none" }, undefined],
  ["win32", { CI: "true" }, undefined],
])("on %s with %j the browser is opened by %s", (platform, env, program) => {
  expect(opener(platform, env)).toBe(program);
});
