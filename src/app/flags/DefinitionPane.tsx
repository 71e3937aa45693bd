import { Code } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { detectLanguage } from "../../importers/detect.ts";
import { CodeEditor } from "../editor/index.ts";
import { Button } from "../ui/Button.tsx";
import { Pane } from "../ui/Pane.tsx";
import styles from "./flags.module.css";
import {
  DEFINITION_PATH,
  definitionEditor,
  updateSession,
  useLoadCount,
  useLoaded,
  useSession,
} from "./store.ts";

async function openInPlayground(definition: string): Promise<void> {
  const { state, open } = (await import("../playground/store.ts")).session.getState();
  const { EXAMPLES } = await import("../playground/examples/examples.ts");
  const { withNewText } = await import("../playground/import/source-language.ts");
  // An example's Try-it code gives way to a starter for whatever the definition has.
  open({ ...state, ...withNewText(state, definition), tryIt: EXAMPLES[0]?.tryIt ?? "" });
}

export function DefinitionPane(): ReactElement {
  const definition = useSession("definition");
  const loadCount = useLoadCount();
  const { source, diagnostics, type } = useLoaded();
  const language = useMemo(() => detectLanguage(definition), [definition]);
  return (
    <Pane
      heading="Definition"
      actions={
        <Button
          label="Open in playground"
          icon={Code}
          onClick={() => void openInPlayground(definition)}
        />
      }
    >
      <CodeEditor
        key={loadCount}
        ref={definitionEditor}
        path={DEFINITION_PATH}
        language={language ?? "typescript"}
        label="Definition"
        placeholder="Paste an enum of flags here: TypeScript or C#."
        value={definition}
        diagnostics={source === definition ? diagnostics : undefined}
        onChange={(text) => updateSession({ definition: text })}
      />
      {type?.kit.isImplied && (
        <p className={styles.note}>
          This page reads {type.kit.name} as flags. For the playground and the command, put{" "}
          <code>{language === "csharp" ? "[Flags]" : "/** @flags */"}</code> above it.
        </p>
      )}
    </Pane>
  );
}
