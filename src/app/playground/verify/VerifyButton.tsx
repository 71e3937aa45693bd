import { Play, Square } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "../../ui/Button.tsx";
import { startVerifying, stopVerifying, useVerification } from "./verify-store.ts";

export function VerifyButton(): ReactElement {
  const running = useVerification(({ status }) => status === "running");
  return (
    <>
      {running && <Button label="Stop" icon={Square} onClick={stopVerifying} />}
      <Button label="Verify" icon={Play} variant="primary" onClick={() => void startVerifying()} />
    </>
  );
}
