import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import type { ButtonProps } from "./Button.tsx";
import buttons from "./button.module.css";
import styles from "./link-button.module.css";

interface LinkButtonProps
  extends
    Omit<ComponentProps<"a">, "children" | "className">,
    Pick<ButtonProps, "label" | "variant" | "showLabel"> {
  readonly icon?: LucideIcon;
  readonly trailingIcon?: LucideIcon;
}

/** A link that looks like a `Button`. */
export function LinkButton({
  label,
  icon: Icon,
  trailingIcon: TrailingIcon,
  variant = "quiet",
  showLabel = "always",
  ...rest
}: LinkButtonProps): ReactElement {
  return (
    <a
      className={`${buttons.button} ${styles.link}`}
      data-variant={variant}
      data-label={showLabel}
      aria-label={showLabel === "always" ? undefined : label}
      title={showLabel === "always" ? undefined : label}
      {...rest}
    >
      {Icon && <Icon size={15} aria-hidden />}
      {showLabel !== "never" && <span className={buttons.label}>{label}</span>}
      {TrailingIcon && <TrailingIcon size={15} aria-hidden />}
    </a>
  );
}
