import { BookOpen, ChevronDown } from "lucide-react";
import type { ReactElement } from "react";
import { Menu } from "../../ui/Menu.tsx";
import { replaceCode } from "../replace-code.ts";
import { EXAMPLES } from "./examples.ts";

export function ExamplesMenu(): ReactElement {
  return (
    <Menu
      button={{ label: "Examples", icon: BookOpen, trailingIcon: ChevronDown, showLabel: "wide" }}
      items={EXAMPLES.map(({ title, description, definition, tryIt }) => ({
        label: title,
        description,
        onSelect: () => replaceCode({ definition, tryIt }, title),
      }))}
    />
  );
}
