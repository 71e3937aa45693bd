import type { ReactElement } from "react";
import buttonStyles from "./button.module.css";
import styles from "./switch.module.css";

interface SwitchProps {
  readonly label: string;
  /** The id of the text that explains it. */
  readonly describedBy: string;
  readonly isOn: boolean;
  readonly onChange: (isOn: boolean) => void;
}

export function Switch({ label, describedBy, isOn, onChange }: SwitchProps): ReactElement {
  return (
    <button
      type="button"
      role="switch"
      className={buttonStyles.button}
      aria-checked={isOn}
      aria-describedby={describedBy}
      onClick={() => onChange(!isOn)}
    >
      <span className={styles.track} data-on={isOn} />
      {label}
    </button>
  );
}
