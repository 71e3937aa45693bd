import { SquareArrowOutUpRight } from "lucide-react";
import type { ReactElement } from "react";
import { LinkButton } from "../ui/LinkButton.tsx";

/** An embed's way out. There is none for code that is too large for a link. */
export function OpenInSite({ url }: { readonly url: string | undefined }): ReactElement | null {
  if (url === undefined) return null;
  return (
    <LinkButton label="Open in Enumsmith" icon={SquareArrowOutUpRight} href={url} target="_blank" />
  );
}
