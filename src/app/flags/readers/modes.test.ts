import { expect, test } from "vitest";
import { readMode, writeMode } from "./modes.ts";

test.each([
  ["rwxr-xr-x", 0o755n],
  ["rwsr-xr-x", 0o4755n],
  ["rw-r-S---", 0o2640n],
  ["rwxrwxrwt", 0o1777n],
  ["--S--s--T", 0o7010n],
])("%s is %o", (text, value) => {
  expect([writeMode(value), readMode(text)]).toEqual([text, { value }]);
});

test("every mode is read as it was written", () => {
  const modes = Array.from({ length: 4096 }, (_, mode) => BigInt(mode));
  expect(modes.filter((mode) => readMode(writeMode(mode)).value !== mode)).toEqual([]);
});

test("a line of ls -l is read, and a slip is named", () => {
  expect(readMode(" -rw-r--r--. 1 root root 12 a.txt")).toEqual({ value: 0o644n });
  expect(readMode("drwx------@").note).toBe("The file’s type, d, is left out.");
  expect(readMode("rwtr-xr-x").problem).toBe("Letter 3 of a mode is x, s, S or -, not “t”.");
  expect(readMode("rwx").problem).toMatch(/nine letters/);
});
