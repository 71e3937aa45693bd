import { Bug } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "../../ui/Button.tsx";
import { EXAMPLES } from "./examples.ts";
import { openExample } from "./open-example.ts";
import styles from "./shop-button.module.css";

const SHOP = EXAMPLES.find(({ id }) => id === "shop")!;

export function ShopButton({
  isInHeader = false,
}: {
  readonly isInHeader?: boolean;
}): ReactElement {
  const button = (
    <Button
      label="Find the bug"
      title="Open a small shop in which a copied condition has drifted"
      icon={Bug}
      variant={isInHeader ? "quiet" : "outline"}
      showLabel={isInHeader ? "wide" : "always"}
      onClick={() => openExample(SHOP)}
    />
  );
  return isInHeader ? <span className={styles.shrinking}>{button}</span> : button;
}
