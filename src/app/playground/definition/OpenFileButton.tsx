import { FileUp } from "lucide-react";
import { type ReactElement, useRef } from "react";
import { Button, type ButtonProps } from "../../ui/Button.tsx";
import { openFiles } from "./open-file.ts";

export function OpenFileButton(button: ButtonProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={FileUp} onClick={() => input.current?.click()} {...button} />
      <input
        ref={input}
        type="file"
        accept=".ts,.mts,.cts,.tsx,.cs,.java,.kt,.kts,.txt"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          void openFiles([...(currentTarget.files ?? [])]);
          // Otherwise picking the same file again would not count as a change.
          currentTarget.value = "";
        }}
      />
    </>
  );
}
