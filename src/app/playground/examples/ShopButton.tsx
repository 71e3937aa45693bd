import { Bug } from "lucide-react";
import type { ReactElement } from "react";
import { Button, type ButtonProps } from "../../ui/Button.tsx";
import { EXAMPLES } from "./examples.ts";
import { openExample } from "./open-example.ts";

const SHOP = EXAMPLES.find(({ id }) => id === "shop")!;

export function ShopButton(props: Pick<ButtonProps, "variant" | "showLabel">): ReactElement {
  return (
    <Button
      label="Find the bug"
      title="Open a small shop in which a copied condition has drifted"
      icon={Bug}
      showLabel="wide"
      onClick={() => openExample(SHOP)}
      {...props}
    />
  );
}
