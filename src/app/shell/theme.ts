import { create } from "zustand";
import { onNavigate } from "../share/browser.ts";
import { embedThemeOf } from "../share/embedding.ts";

export type ThemeChoice = "system" | "light" | "dark";

/** Frozen, and also read by the script in index.html. Holds `light` or `dark`, or is absent. */
const STORAGE_KEY = "enumsmith.theme";

const systemDark = matchMedia("(prefers-color-scheme: dark)");

export const useThemeChoice = create<ThemeChoice>(storedChoice);

export function chooseTheme(choice: ThemeChoice): void {
  useThemeChoice.setState(choice, true);
  try {
    if (choice === "system") localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, choice);
  } catch {
    // Without storage, the choice lasts until the page is closed.
  }
}

function storedChoice(): ThemeChoice {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    return stored === "light" || stored === "dark" ? stored : "system";
  } catch {
    return "system";
  }
}

function applyTheme(): void {
  // An author's theme holds for the embed only, and is not stored as the reader's choice.
  const choice = embedThemeOf(location.href) ?? useThemeChoice.getState();
  const system = systemDark.matches ? "dark" : "light";
  const theme = choice === "system" ? system : choice;
  document.documentElement.style.colorScheme = theme;
  document.documentElement.dataset.theme = theme;
}

applyTheme();
useThemeChoice.subscribe(applyTheme);
onNavigate(applyTheme);
systemDark.addEventListener("change", applyTheme);
