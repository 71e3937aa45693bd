import { BookOpen, ChevronDown } from "lucide-react";
import type { ReactElement } from "react";
import { Menu } from "../../ui/Menu.tsx";
import { replaceCode } from "../replace-code.ts";
import { EXAMPLES } from "./examples.ts";

export function ExamplesMenu(): ReactElement {
  return (
    <Menu
      button={{ label: "Examples", icon: BookOpen, trailingIcon: ChevronDown, showLabel: "wide" }}
      items={EXAMPLES.map(({ title, description, group, definition, tryIt, earlier }) => ({
        label: title,
        description,
        group,
        onSelect: () =>
          replaceCode({ definition, tryIt, ...(earlier && { panel: "compare" }) }, title),
      }))}
    />
  );
}
