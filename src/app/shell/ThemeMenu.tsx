import { type LucideIcon, Moon, Sun, SunMoon } from "lucide-react";
import type { ReactElement } from "react";
import { Menu } from "../ui/Menu.tsx";
import { chooseTheme, type ThemeChoice, useThemeChoice } from "./theme.ts";

const CHOICES: readonly { choice: ThemeChoice; label: string; icon: LucideIcon }[] = [
  { choice: "system", label: "System", icon: SunMoon },
  { choice: "light", label: "Light", icon: Sun },
  { choice: "dark", label: "Dark", icon: Moon },
];

export function ThemeMenu(): ReactElement {
  const current = useThemeChoice();
  const icon = CHOICES.find(({ choice }) => choice === current)?.icon;
  return (
    <Menu
      button={{ label: "Theme", icon, showLabel: "never" }}
      items={CHOICES.map(({ choice, label }) => ({
        label,
        checked: choice === current,
        onSelect: () => chooseTheme(choice),
      }))}
    />
  );
}
