import { Check, Copy } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { Button, type ButtonProps } from "./Button.tsx";
import { copyText } from "./clipboard.ts";
import { showToast } from "./toast.ts";

interface CopyButtonProps extends ButtonProps {
  /** The button is disabled while there is no text. */
  readonly text: string | (() => Promise<string>) | undefined;
}

export function CopyButton({ text, ...button }: CopyButtonProps): ReactElement {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), 1500);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(): Promise<void> {
    if (await copyText(typeof text === "function" ? await text() : (text ?? ""))) {
      setCopied(true);
      showToast({ message: "Copied to the clipboard." });
    } else {
      showToast({
        tone: "error",
        message: "The browser did not allow copying. Select the text and copy it from there.",
      });
    }
  }

  return (
    <Button
      icon={copied ? Check : Copy}
      disabled={text === undefined}
      onClick={() => void copy()}
      {...button}
    />
  );
}
