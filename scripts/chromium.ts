import { chromium } from "@playwright/test";
import { findProgram } from "./find-program.ts";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** Chromium from the setting `CHROMIUM_PATH`, from `PATH` or from Playwright, in that order. */
export function findChromium(env: NodeJS.ProcessEnv = process.env): string | undefined {
  const paths = [chromium.executablePath()];
  return findProgram({ setting: "CHROMIUM_PATH", commands: COMMANDS, paths }, env);
}
