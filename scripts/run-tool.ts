import { spawnSync } from "node:child_process";

/** Runs a fixed command line and stops this script if it fails. npm puts the tools on `PATH`. */
export function runTool(command: string, env: NodeJS.ProcessEnv = {}): void {
  const { status } = spawnSync(command, {
    shell: true,
    stdio: "inherit",
    env: { ...process.env, ...env },
  });
  if (status !== 0) process.exit(status ?? 1);
}
