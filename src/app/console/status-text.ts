import type { RunStatus } from "./run-store.ts";

export function statusText(status: RunStatus): string {
  switch (status.kind) {
    case "idle":
      return "";
    case "running":
      return "Running…";
    case "finished":
      return "Finished";
    case "failed":
      return "Failed";
    case "stopped":
      return "Stopped";
    case "timed-out":
      return `Stopped at the time limit of ${status.timeLimitMs / 1000} s`;
  }
}
