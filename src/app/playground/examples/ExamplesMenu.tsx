import { BookOpen, ChevronDown } from "lucide-react";
import type { ReactElement } from "react";
import { Menu } from "../../ui/Menu.tsx";
import { EXAMPLES } from "./examples.ts";
import { openExample } from "./open-example.ts";

export function ExamplesMenu(): ReactElement {
  return (
    <Menu
      button={{ label: "Examples", icon: BookOpen, trailingIcon: ChevronDown, showLabel: "wide" }}
      items={EXAMPLES.map((example) => ({
        label: example.title,
        description: example.description,
        group: example.group,
        onSelect: () => openExample(example),
      }))}
    />
  );
}
