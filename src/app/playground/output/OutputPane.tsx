import { Download, LocateFixed, LocateOff } from "lucide-react";
import { lazy, type ReactElement, Suspense } from "react";
import { isLargeProject } from "../../../compiler/sizes.ts";
import { fileNameOf } from "../../../compiler/workspace-paths.ts";
import { partsOf } from "../../../text/parts.ts";
import { Button } from "../../ui/Button.tsx";
import { CopyButton } from "../../ui/CopyButton.tsx";
import { downloadText } from "../../ui/download.ts";
import { Pane } from "../../ui/Pane.tsx";
import { TabPanel, Tabs } from "../../ui/Tabs.tsx";
import { useSmallScreen } from "../../ui/screen.ts";
import { setFollowing, useHighlights } from "../highlights.ts";
import {
  updateSession,
  useAboutDefinition,
  useSession,
  useSourceLanguage,
  useVisiblePart,
} from "../store.ts";
import { confirmedOutput } from "./draft.ts";
import { firstError } from "./first-error.ts";
import { LeanSwitch } from "./LeanSwitch.tsx";
import { NoOutput } from "./NoOutput.tsx";
import { OutputEditor } from "./OutputEditor.tsx";
import { useShownFile, useShownPart } from "./output-view.ts";
import styles from "./output.module.css";
import { PartChoice } from "./PartChoice.tsx";
import { useShownGeneration } from "./shown-generation.ts";
import { TargetChoice } from "./TargetChoice.tsx";
import { TargetProblems } from "./TargetProblems.tsx";
import { downloadName, findTarget, tabIdOf, TARGETS } from "./targets.ts";

const load = (): Promise<typeof import("../diff/on-demand.ts")> => import("../diff/on-demand.ts");
const ProjectOutput = lazy(async () => ({ default: (await load()).ProjectOutput }));
const FilesOutput = lazy(async () => ({ default: (await load()).FilesOutput }));
const ProjectProgress = lazy(async () => ({ default: (await load()).ProjectProgress }));

const TABS = TARGETS.filter((target) => tabIdOf(target) === target.id).map(({ id, tab }) => ({
  id,
  label: tab,
}));

export function OutputPane(): ReactElement {
  const target = findTarget(useSession("target"));
  const isSmall = useSmallScreen();
  const isShown = useVisiblePart((part) => !isSmall || part === "output");
  const generation = useShownGeneration(target, isShown);
  const following = useHighlights((state) => state.following);
  const foreign = useSourceLanguage();
  const { output } = generation;
  const keepsFiles = foreign ? output?.outcomes !== undefined : target === TARGETS[0];
  // A refactored enum of Kotlin or Java gains no generated API to choose from.
  const hasApi = foreign === "csharp" || foreign !== target.id;
  const isProject = keepsFiles && output !== undefined && !!partsOf(output.source);
  const file = useShownFile(output);
  const View = isProject ? ProjectOutput : file ? FilesOutput : OutputEditor;
  const part = useShownPart(isProject ? output : undefined) ?? file;
  const code =
    output && (async (): Promise<string> => part?.text ?? (await confirmedOutput(output)).code);
  const isLarge = useAboutDefinition(isLargeProject);
  const tabs = { group: "target", selected: tabIdOf(target) };

  return (
    <Pane
      label="Generated code"
      heading={isSmall ? undefined : "Generated code"}
      status={
        <div className={styles.tabs}>
          <Tabs
            {...tabs}
            label="Target"
            tabs={TABS}
            onSelect={(id) => id !== tabs.selected && updateSession({ target: findTarget(id).id })}
          />
        </div>
      }
      actions={
        <>
          <Button
            label="Scroll to follow the cursor"
            icon={following ? LocateFixed : LocateOff}
            showLabel="never"
            aria-pressed={following}
            disabled={!output?.mappings.length || (isProject && !part)}
            onClick={() => setFollowing(!following)}
          />
          <Button
            label="Download"
            icon={Download}
            showLabel="never"
            disabled={!output}
            onClick={() =>
              void code?.().then((text) =>
                downloadText(part ? fileNameOf(part.name) : downloadName(output!, target), text),
              )
            }
          />
          <CopyButton label="Copy code" showLabel="wide" text={code} />
        </>
      }
    >
      <TabPanel {...tabs} id={tabs.selected}>
        <TargetChoice target={target} />
        {output ? (
          <Suspense>
            <View
              target={target}
              output={output}
              stale={generation.status === "broken"}
              cause={firstError(generation)}
            />
          </Suspense>
        ) : (
          <NoOutput target={target} generation={generation} />
        )}
        <TargetProblems target={target} generation={generation} />
        {hasApi && target.parts.length > 0 && <PartChoice parts={target.parts} />}
        {hasApi && target.canBeLean && !output?.repository && <LeanSwitch target={target} />}
        <Suspense>{isLarge && !foreign && <ProjectProgress />}</Suspense>
      </TabPanel>
    </Pane>
  );
}
