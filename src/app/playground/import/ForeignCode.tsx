import { ArrowRightLeft } from "lucide-react";
import type { ReactElement } from "react";
import { type LanguageName, LANGUAGES } from "../../../importers/languages.ts";
import { EmptyState } from "../../ui/EmptyState.tsx";

/** Stands in for the output, in place of the errors that TypeScript finds in another language. */
export function ForeignCode({ language }: { readonly language: LanguageName }): ReactElement {
  return (
    <EmptyState icon={ArrowRightLeft} title={`The definition is in ${LANGUAGES[language].label}`}>
      Convert it with the button above the definition, and its class appears here.
    </EmptyState>
  );
}
