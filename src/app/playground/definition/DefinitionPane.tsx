import { FilePlus } from "lucide-react";
import { lazy, type ReactElement, Suspense, useState } from "react";
import { Button } from "../../ui/Button.tsx";
import { Loading } from "../../ui/Loading.tsx";
import { Pane } from "../../ui/Pane.tsx";
import { showsTabs, useFiles, useParts } from "../files/files-store.ts";
import { travelOnKey } from "../files/undo.ts";
import { OpenFolderButton } from "../folder/OpenFolderButton.tsx";
import { ImportBar } from "../import/ImportBar.tsx";
import { OptionsControl } from "../options/OptionsControl.tsx";
import { useLoadCount } from "../store.ts";
import styles from "./definition.module.css";
import { OpenFileButton } from "./OpenFileButton.tsx";
import { TextEditor } from "./TextEditor.tsx";
import { VisualizeButton } from "./VisualizeButton.tsx";

const load = (): Promise<typeof import("../files/on-demand.ts")> => import("../files/on-demand.ts");
const FileBar = lazy(async () => ({ default: (await load()).FileBar }));
const FileEditor = lazy(async () => ({ default: (await load()).FileEditor }));
const NameDialog = lazy(async () => ({ default: (await load()).NameDialog }));

export function DefinitionPane(): ReactElement {
  const loadCount = useLoadCount();
  const parts = useParts();
  const hasTabs = showsTabs(
    parts,
    useFiles((files) => files.isOneText),
  );
  const [isAdding, setAdding] = useState(false);
  return (
    <Pane
      heading="Definition"
      actions={
        <>
          <span className={styles.crowded}>
            <VisualizeButton />
            <Button
              label="Add file"
              icon={FilePlus}
              showLabel="never"
              onClick={() => setAdding(true)}
            />
            <OpenFileButton label="Open file" showLabel="wide" />
          </span>
          <OpenFolderButton />
          <OptionsControl />
        </>
      }
    >
      <ImportBar />
      <div
        key={loadCount}
        className={styles.body}
        onKeyDownCapture={(event) => travelOnKey(event, hasTabs)}
      >
        <Suspense>{parts && <FileBar parts={parts} />}</Suspense>
        {parts && hasTabs ? (
          <Suspense fallback={<Loading>Opening the files…</Loading>}>
            <FileEditor parts={parts} />
          </Suspense>
        ) : (
          <TextEditor />
        )}
      </div>
      <Suspense>{isAdding && <NameDialog onClose={() => setAdding(false)} />}</Suspense>
    </Pane>
  );
}
