import { ArrowRightLeft } from "lucide-react";
import type { ReactElement } from "react";
import type { LanguageName } from "../../../importers/languages.ts";
import { Button } from "../../ui/Button.tsx";
import { definitionEditor } from "../store.ts";
import { convert } from "./store.ts";

export function ConvertButton({ language }: { readonly language: LanguageName }): ReactElement {
  return (
    <Button
      label="Convert to TypeScript"
      icon={ArrowRightLeft}
      variant="outline"
      onClick={() => {
        // This button is about to go, and the focus would go with it.
        definitionEditor.current?.focus();
        void convert(language);
      }}
    />
  );
}
