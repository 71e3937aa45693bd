import { Download, LocateFixed, LocateOff } from "lucide-react";
import type { ReactElement } from "react";
import { Badge } from "../../ui/Badge.tsx";
import { Button } from "../../ui/Button.tsx";
import { CopyButton } from "../../ui/CopyButton.tsx";
import { downloadText } from "../../ui/download.ts";
import { Pane } from "../../ui/Pane.tsx";
import { TabPanel, Tabs } from "../../ui/Tabs.tsx";
import { setFollowing, useHighlights } from "../highlights.ts";
import { updateSession, useGeneration, useSession } from "../store.ts";
import { NoOutput } from "./NoOutput.tsx";
import { OutputEditor } from "./OutputEditor.tsx";
import { downloadName, findTarget, TARGETS } from "./targets.ts";

export function OutputPane(): ReactElement {
  const { output, status } = useGeneration();
  const target = findTarget(useSession("target"));
  const following = useHighlights((state) => state.following);
  const text = output && target.text(output);
  const body =
    text === undefined ? (
      <NoOutput />
    ) : (
      <OutputEditor target={target} text={text} stale={status === "broken"} />
    );
  const hasTabs = TARGETS.length > 1;
  const tabs = { group: "target", selected: target.id };

  return (
    <Pane
      label="Generated code"
      heading="Generated code"
      status={
        hasTabs ? (
          <Tabs
            {...tabs}
            label="Target"
            tabs={TARGETS}
            onSelect={(id) => updateSession({ target: findTarget(id).id })}
          />
        ) : (
          <Badge>{target.label}</Badge>
        )
      }
      actions={
        <>
          <Button
            label="Scroll to follow the cursor"
            icon={following ? LocateFixed : LocateOff}
            showLabel="never"
            aria-pressed={following}
            disabled={!output}
            onClick={() => setFollowing(!following)}
          />
          <Button
            label="Download"
            icon={Download}
            showLabel="never"
            disabled={!output}
            onClick={() =>
              output && downloadText(downloadName(output, target), target.text(output))
            }
          />
          <CopyButton label="Copy code" showLabel="wide" text={text} />
        </>
      }
    >
      {hasTabs ? (
        <TabPanel {...tabs} id={target.id}>
          {body}
        </TabPanel>
      ) : (
        body
      )}
    </Pane>
  );
}
