import { type ReactElement, type ReactNode, useState } from "react";
import { useStore } from "zustand";
import { SessionBanner, ShareButton } from "../../share/index.ts";
import { HeaderActions } from "../../shell/HeaderActions.tsx";
import { useTitle } from "../../shell/use-title.ts";
import { Pane } from "../../ui/Pane.tsx";
import { PaneTabs } from "../../ui/PaneTabs.tsx";
import { Splitter } from "../../ui/Splitter.tsx";
import { TabPanel } from "../../ui/Tabs.tsx";
import { useSmallScreen } from "../../ui/screen.ts";
import { Bench, type BenchProps } from "./Bench.tsx";
import styles from "./workshop.module.css";

const PHONE_TABS = [
  { id: "text", label: "Read" },
  { id: "code", label: "Code" },
];

interface WorkshopProps extends BenchProps {
  readonly title: string;
  /** What stands in the bar above the text. */
  readonly heading: ReactNode;
  readonly status?: ReactNode;
  readonly actions?: ReactNode;
  /** The text under the title. */
  readonly children: ReactNode;
}

/** The page of a lesson or an exercise: its text beside the editor, the goals and the console. */
export function Workshop(props: WorkshopProps): ReactElement {
  const { title, heading, status, actions, children, ...benchProps } = props;
  const { session } = benchProps;
  const isSmall = useSmallScreen();
  const [part, setPart] = useState("text");
  const loadCount = useStore(session, (state) => state.loadCount);
  useTitle(title);

  const text = (
    <Pane label="Instructions" heading={heading} status={status} actions={actions}>
      <div className={styles.text} tabIndex={0}>
        <h1>{title}</h1>
        {children}
      </div>
    </Pane>
  );
  // Other code gets another editor and no results, so that undo cannot bring in the wrong text.
  const bench = <Bench key={loadCount} {...benchProps} />;
  const tabs = { group: "phone", selected: part };

  return (
    <>
      <HeaderActions>
        <ShareButton session={session} />
      </HeaderActions>
      <SessionBanner session={session} work="attempt" />
      {isSmall ? (
        <>
          <PaneTabs {...tabs} tabs={PHONE_TABS} onSelect={setPart} />
          <TabPanel {...tabs} id="text">
            {text}
          </TabPanel>
          <TabPanel {...tabs} id="code">
            {part === "code" && <h1 className="visually-hidden">{title}</h1>}
            {bench}
          </TabPanel>
        </>
      ) : (
        <Splitter label="Resize the instructions" direction="row" initialPercent={40}>
          {text}
          {bench}
        </Splitter>
      )}
    </>
  );
}
