import type { ReactElement } from "react";
import { Pane } from "../ui/Pane.tsx";
import { PaneTabs } from "../ui/PaneTabs.tsx";
import { TabPanel } from "../ui/Tabs.tsx";
import { DefinitionPane } from "./definition/DefinitionPane.tsx";
import { OutputPane } from "./output/OutputPane.tsx";
import { findPanel, PANELS } from "./panels.ts";
import { showPanel, useSession, useVisiblePart } from "./store.ts";

const [FIRST, ...OTHERS] = PANELS;

/** The row scrolls, so the tabs with a badge come early, where it can be seen. */
const TAB_ORDER = [
  FIRST,
  ...OTHERS.filter(({ Badge }) => Badge),
  ...OTHERS.filter(({ Badge }) => !Badge),
];

function select(id: string): void {
  if (id === "definition" || id === "output") useVisiblePart.setState(id, true);
  else showPanel(findPanel(id).id);
}

/** One pane at a time, with the editors and the bottom panel's tabs in a single row. */
export function PhoneLayout(): ReactElement {
  const part = useVisiblePart();
  const panel = findPanel(useSession("panel"));
  const shared = { group: "phone", selected: part === "panel" ? panel.id : part };
  const tabs = [
    { id: "definition", label: "Definition" },
    { id: "output", label: "Generated" },
    ...TAB_ORDER.map(({ id, label, Badge }) => ({ id, label, badge: Badge && <Badge /> })),
  ];
  return (
    <>
      <PaneTabs {...shared} tabs={tabs} onSelect={select} />
      <TabPanel {...shared} id="definition">
        <DefinitionPane />
      </TabPanel>
      <TabPanel {...shared} id="output">
        <OutputPane />
      </TabPanel>
      {PANELS.map(({ id, label, View, Actions }) => (
        <TabPanel key={id} {...shared} id={id}>
          <Pane heading={label} actions={Actions && <Actions />}>
            <View isShown={id === shared.selected} />
          </Pane>
        </TabPanel>
      ))}
    </>
  );
}
