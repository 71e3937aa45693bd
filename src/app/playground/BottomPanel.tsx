import type { ReactElement } from "react";
import { Pane } from "../ui/Pane.tsx";
import { TabPanel, Tabs } from "../ui/Tabs.tsx";
import { findPanel, PANELS } from "./panels.ts";
import { showPanel, useSession } from "./store.ts";

export function BottomPanel(): ReactElement {
  const { id: selected, Actions } = findPanel(useSession("panel"));
  const tabs = (
    <Tabs
      group="bottom"
      label="Tools"
      tabs={PANELS.map(({ id, label, Badge }) => ({ id, label, badge: Badge && <Badge /> }))}
      selected={selected}
      onSelect={(id) => showPanel(findPanel(id).id)}
    />
  );
  return (
    <Pane heading={tabs} actions={Actions && <Actions />}>
      {PANELS.map(({ id, View }) => (
        <TabPanel key={id} group="bottom" id={id} selected={selected}>
          <View isShown={id === selected} />
        </TabPanel>
      ))}
    </Pane>
  );
}
