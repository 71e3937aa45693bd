import { Unlink } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { EXAMPLES } from "../playground/examples/examples.ts";
import { sourceLanguage } from "../playground/import/source-language.ts";
import { readLink } from "../share/link.ts";
import { linkText } from "../share/notice-text.ts";
import { playgroundFormat } from "../share/playground-format.ts";
import { useRoute } from "../share/use-route.ts";
import { EmptyState } from "../ui/EmptyState.tsx";
import { Embed } from "./Embed.tsx";

const FORMAT = playgroundFormat(EXAMPLES);

/** Shows a playground link in a frame. */
export default function EmbedPage(): ReactElement {
  const { params } = useRoute();
  const link = useMemo(() => readLink(FORMAT, params), [params]);
  if (link.kind === "bad") {
    return (
      <EmptyState icon={Unlink} title="This example cannot be shown">
        {linkText(link.problem)}
      </EmptyState>
    );
  }
  const state = link.kind === "none" ? FORMAT.initial : link.state;
  // The language stays while the code is edited, though half a line may look like anything.
  const initial = { ...state, language: sourceLanguage(state) };
  return <Embed key={String(params)} format={FORMAT} initial={initial} />;
}
