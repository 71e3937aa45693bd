import { FolderOpen } from "lucide-react";
import { lazy, type ReactElement, Suspense, useRef } from "react";
import { Button } from "../../ui/Button.tsx";
import { useReading } from "./reading-store.ts";

const ReadingDialog = lazy(async () => ({
  default: (await import("./ReadingDialog.tsx")).ReadingDialog,
}));

async function open(files: readonly File[]): Promise<void> {
  (await import("./open-project.ts")).openPickedFolder(files);
}

export function OpenFolderButton(): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const reading = useReading();
  return (
    <>
      <Button
        label="Open folder"
        icon={FolderOpen}
        showLabel="wide"
        title="Open a folder. It stays in your browser."
        onClick={() => input.current?.click()}
      />
      <input
        ref={input}
        type="file"
        hidden
        {...{ webkitdirectory: "" }}
        onChange={({ currentTarget }) => {
          void open([...(currentTarget.files ?? [])]);
          currentTarget.value = "";
        }}
      />
      <Suspense>{reading && <ReadingDialog reading={reading} />}</Suspense>
    </>
  );
}
