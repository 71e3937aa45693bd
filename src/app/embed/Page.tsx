import { Unlink } from "lucide-react";
import { type ReactElement, useLayoutEffect, useMemo } from "react";
import { readLink } from "../share/link.ts";
import { linkText } from "../share/notice-text.ts";
import { useRoute } from "../share/use-route.ts";
import { useThemeChoice } from "../shell/theme.ts";
import { EmptyState } from "../ui/EmptyState.tsx";
import { PLAYGROUND_FORMAT } from "./embed-link.ts";
import { Embed } from "./Embed.tsx";

export default function EmbedPage(): ReactElement {
  const { params } = useRoute();
  const link = useMemo(() => readLink(PLAYGROUND_FORMAT, params), [params]);
  const theme = params.get("theme");

  // The author's theme holds for this view only, and is not stored as the reader's choice.
  useLayoutEffect(() => {
    if (theme !== "light" && theme !== "dark") return;
    const own = useThemeChoice.getState();
    useThemeChoice.setState(theme, true);
    return () => useThemeChoice.setState(own, true);
  }, [theme]);

  if (link.kind === "bad") {
    return (
      <EmptyState icon={Unlink} title="This example cannot be shown">
        {linkText(link.problem)}
      </EmptyState>
    );
  }
  const initial = link.kind === "none" ? PLAYGROUND_FORMAT.initial : link.state;
  return <Embed key={String(params)} initial={initial} />;
}
