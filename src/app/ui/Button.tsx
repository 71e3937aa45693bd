import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import styles from "./button.module.css";

export interface ButtonProps extends Omit<ComponentProps<"button">, "children" | "className"> {
  /** The accessible name, whether or not it is drawn. */
  readonly label: string;
  readonly icon?: LucideIcon;
  readonly trailingIcon?: LucideIcon;
  readonly variant?: "primary" | "outline" | "quiet";
  /** When to draw the label. `wide` leaves only the icon on a small screen. */
  readonly showLabel?: "always" | "wide" | "never";
}

export function Button({
  label,
  icon: Icon,
  trailingIcon: TrailingIcon,
  variant = "quiet",
  showLabel = "always",
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className={styles.button}
      data-variant={variant}
      data-label={showLabel}
      aria-label={showLabel === "always" ? undefined : label}
      title={showLabel === "always" ? undefined : label}
      {...rest}
    >
      {Icon && <Icon size={15} aria-hidden />}
      {showLabel !== "never" && <span className={styles.label}>{label}</span>}
      {TrailingIcon && <TrailingIcon size={14} className={styles.label} aria-hidden />}
    </button>
  );
}
