import { create } from "zustand";
import { compiler } from "../../../compiler/client.ts";
import { currentGeneration } from "../follow-definition.ts";
import { session } from "../store.ts";
import { DEFINITION_PATH } from "../workspace.ts";
import type { Check } from "./report.ts";
import { verify } from "./verify.ts";

export type Verification =
  | { readonly status: "idle" | "running" }
  | { readonly status: "failed"; readonly source: string; readonly message: string }
  | { readonly status: "done"; readonly source: string; readonly checks: readonly Check[] };

export const useVerification = create<Verification>(() => ({ status: "idle" }));

let current: AbortController | undefined;

export function stopVerifying(): void {
  current?.abort();
  useVerification.setState({ status: "idle" }, true);
}

// Asking to verify one piece of code is no permission to run the next.
session.subscribe((now, before) => {
  if (now.loadCount !== before.loadCount) stopVerifying();
});

export async function startVerifying(): Promise<void> {
  current?.abort();
  const { signal } = (current = new AbortController());
  useVerification.setState({ status: "running" }, true);
  const { source = "", status, extent } = await currentGeneration();
  if (signal.aborted) return;
  let result: Verification;
  try {
    if (status === "empty" || status === "no-enum")
      throw new Error("Add an enum to the definition first.");
    const kit = await compiler.request(
      "probes",
      { path: DEFINITION_PATH, lean: extent.lean },
      "verify",
    );
    if (!kit || signal.aborted) return;
    result = { status: "done", source, checks: await verify(kit, { signal }) };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    result = { status: "failed", source, message };
  }
  if (!signal.aborted) useVerification.setState(result, true);
}
