import { type ReactElement, useEffect } from "react";
import { TeacherActions } from "../exercise/TeacherActions.tsx";
import { SessionBanner, ShareButton } from "../share/index.ts";
import { HeaderActions } from "../shell/HeaderActions.tsx";
import { Splitter } from "../ui/Splitter.tsx";
import { useSmallScreen } from "../ui/screen.ts";
import { BottomPanel } from "./BottomPanel.tsx";
import { useOpensOnMatrix } from "./decisions/opens-on-matrix.ts";
import { DefinitionPane } from "./definition/DefinitionPane.tsx";
import { FileDrop } from "./definition/FileDrop.tsx";
import { ExamplesMenu } from "./examples/ExamplesMenu.tsx";
import { ShopButton } from "./examples/ShopButton.tsx";
import { followDefinition } from "./follow-definition.ts";
import { followCursor } from "./highlights.ts";
import { OutputPane } from "./output/OutputPane.tsx";
import { PhoneLayout } from "./PhoneLayout.tsx";
import { session } from "./store.ts";

export default function PlaygroundPage(): ReactElement {
  const isSmall = useSmallScreen();
  const opensOnMatrix = useOpensOnMatrix();
  useEffect(() => followDefinition(), []);
  useEffect(() => followCursor(), []);

  return (
    <>
      <h1 className="visually-hidden">Enumsmith playground</h1>
      <HeaderActions>
        <ShopButton isInHeader />
        <ExamplesMenu />
        <TeacherActions session={session} />
        <ShareButton session={session} />
      </HeaderActions>
      <SessionBanner session={session} />
      {isSmall ? (
        <PhoneLayout />
      ) : (
        <Splitter
          label="Resize the bottom panel"
          direction="column"
          initialPercent={opensOnMatrix ? 44 : 66}
        >
          <Splitter label="Resize the editors" direction="row" initialPercent={44}>
            <DefinitionPane />
            <OutputPane />
          </Splitter>
          <BottomPanel />
        </Splitter>
      )}
      <FileDrop />
    </>
  );
}
