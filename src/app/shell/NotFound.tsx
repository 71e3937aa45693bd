import { Compass } from "lucide-react";
import type { ReactElement } from "react";
import { routeHash } from "../share/route.ts";
import { EmptyState } from "../ui/EmptyState.tsx";

export function NotFound(): ReactElement {
  return (
    <EmptyState
      icon={Compass}
      title="There is no page at this address"
      actions={<a href={routeHash("playground")}>Start with an enum</a>}
    >
      The link may be mistyped, or made by a newer version of Enumsmith.
    </EmptyState>
  );
}
