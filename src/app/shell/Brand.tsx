import type { ReactElement } from "react";
import styles from "./shell.module.css";

/** `root` leads from the page to the site's folder. */
export function Brand({ root = "" }: { readonly root?: string }): ReactElement {
  return (
    <div className={styles.brand}>
      <img src={`${root}favicon.svg`} alt="" width={26} height={26} />
      <span>Enumsmith</span>
    </div>
  );
}
