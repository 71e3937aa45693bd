import { findProgram, type Program } from "./find-program.ts";

const FIREFOX: Program = {
  setting: "FIREFOX_PATH",
  commands: ["firefox-esr", "firefox"],
  paths: ["/Applications/Firefox.app/Contents/MacOS/firefox"],
};

export const NO_FIREFOX = "The Firefox tests were skipped: install Firefox, or set FIREFOX_PATH.";

export function findFirefox(): string | undefined {
  return findProgram(FIREFOX, process.env);
}
