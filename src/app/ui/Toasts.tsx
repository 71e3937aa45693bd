import { CircleAlert, CircleCheck, X } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { Button } from "./Button.tsx";
import { dismissToast, type ShownToast, useToasts } from "./toast.ts";
import styles from "./toasts.module.css";

const SHOW_MS = 4_000;
const SHOW_WITH_ACTION_MS = 12_000;

export function Toasts(): ReactElement {
  const toasts = useToasts();
  return (
    <div role="status" aria-atomic={false} aria-label="Notifications" className={styles.stack}>
      {toasts.map((toast) => (
        <ToastView key={toast.id} {...toast} />
      ))}
    </div>
  );
}

function ToastView({ id, message, tone = "success", action }: ShownToast): ReactElement {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    if (held || tone === "error") return;
    const timer = setTimeout(() => dismissToast(id), action ? SHOW_WITH_ACTION_MS : SHOW_MS);
    return () => clearTimeout(timer);
  }, [id, held, tone, action]);

  const Icon = tone === "error" ? CircleAlert : CircleCheck;
  return (
    <div
      className={styles.toast}
      data-tone={tone}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
    >
      <Icon size={16} aria-hidden />
      <p>{message}</p>
      {action && (
        <Button
          label={action.label}
          variant="outline"
          onClick={() => {
            dismissToast(id);
            action.run();
          }}
        />
      )}
      <Button label="Dismiss" icon={X} showLabel="never" onClick={() => dismissToast(id)} />
    </div>
  );
}
