import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../src/node/testing/scratch-folder.ts";
import { findChromium } from "./chromium.ts";

test("prefers the setting to PATH, and refuses a setting that is wrong", () => {
  const PATH = scratchFolder();
  const [onPath, chosen] = [join(PATH, "chromium-browser"), join(PATH, "mine")];
  for (const path of [onPath, chosen]) writeFileSync(path, "", { mode: 0o755 });

  expect(findChromium({ PATH })).toBe(onPath);
  expect(findChromium({ PATH, CHROMIUM_PATH: chosen })).toBe(chosen);
  expect(() => findChromium({ PATH, CHROMIUM_PATH: PATH })).toThrow("not an executable file");
});
