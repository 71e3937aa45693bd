import { FileText } from "lucide-react";
import type { ReactNode } from "react";
import { isEmbedded } from "../share/browser.ts";
import { HeaderActions } from "../shell/HeaderActions.tsx";
import { LinkButton } from "../ui/LinkButton.tsx";
import { staticPath } from "./paths.ts";

/** Leads to the static page of a route. Only a build has those. */
export function StaticLink({ hash }: { readonly hash: string }): ReactNode {
  if (import.meta.env.DEV || isEmbedded()) return null;
  return (
    <HeaderActions>
      <LinkButton
        label="Plain page"
        title="Plain page: its address shows a preview in chats and posts"
        icon={FileText}
        showLabel="never"
        href={staticPath(hash)}
      />
    </HeaderActions>
  );
}
