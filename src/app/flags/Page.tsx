import { BookOpen, ChevronDown } from "lucide-react";
import { type ReactElement, useEffect } from "react";
import { SessionBanner, ShareButton } from "../share/index.ts";
import { HeaderActions } from "../shell/HeaderActions.tsx";
import { Menu } from "../ui/Menu.tsx";
import { PaneTabs } from "../ui/PaneTabs.tsx";
import { Splitter } from "../ui/Splitter.tsx";
import { TabPanel } from "../ui/Tabs.tsx";
import { useSmallScreen } from "../ui/screen.ts";
import { ComparePane } from "./compare/ComparePane.tsx";
import { DefinitionPane } from "./DefinitionPane.tsx";
import { EXAMPLES } from "./examples/examples.ts";
import { ExpressionPane } from "./expression/ExpressionPane.tsx";
import { ValuePane } from "./fields/ValuePane.tsx";
import { stateOf } from "./flags-format.ts";
import { followDefinition } from "./follow-definition.ts";
import { BitsPane } from "./grid/BitsPane.tsx";
import { session, useOther, useVisiblePane } from "./store.ts";

const PANES = [
  { id: "definition", label: "Definition", View: DefinitionPane },
  { id: "bits", label: "Bits", View: BitsPane },
  { id: "value", label: "Value", View: ValuePane },
  { id: "compare", label: "Compare", View: ComparePane },
  { id: "expression", label: "Expression", View: ExpressionPane },
];

export default function FlagsPage(): ReactElement {
  const isSmall = useSmallScreen();
  const isComparing = useOther() !== undefined;
  useEffect(() => followDefinition(), []);

  return (
    <>
      <h1 className="visually-hidden">Flags visualizer</h1>
      <HeaderActions>
        <Menu
          button={{
            label: "Examples",
            icon: BookOpen,
            trailingIcon: ChevronDown,
            showLabel: "wide",
          }}
          items={EXAMPLES.map((example) => ({
            label: example.title,
            description: example.description,
            group: example.isPreset ? "Decode a number" : "Invented sets",
            onSelect: () => session.getState().open(stateOf(example)),
          }))}
        />
        <ShareButton session={session} />
      </HeaderActions>
      <SessionBanner session={session} />
      {isSmall ? (
        <PhoneLayout />
      ) : (
        <Splitter label="Resize the columns" direction="row" initialPercent={38}>
          <Splitter label="Resize the definition" direction="column" initialPercent={50}>
            <DefinitionPane />
            <ValuePane />
          </Splitter>
          <Splitter label="Resize the bits" direction="column" initialPercent={62}>
            <BitsPane />
            {isComparing ? <ComparePane /> : <ExpressionPane />}
          </Splitter>
        </Splitter>
      )}
    </>
  );
}

function PhoneLayout(): ReactElement {
  const isComparing = useOther() !== undefined;
  const panes = PANES.filter(({ id }) => id !== "compare" || isComparing);
  const visible = useVisiblePane();
  const shared = {
    group: "flags",
    selected: panes.some(({ id }) => id === visible) ? visible : "bits",
  };
  const select = (id: string): void => useVisiblePane.setState(id, true);
  return (
    <>
      <PaneTabs {...shared} tabs={panes} onSelect={select} />
      {panes.map(({ id, View }) => (
        <TabPanel key={id} {...shared} id={id}>
          <View />
        </TabPanel>
      ))}
    </>
  );
}
