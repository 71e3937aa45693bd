import { spawn } from "node:child_process";

/** Opens `url` where there is a desktop. A failure is silent: the URL is already printed. */
export function openBrowser(url: string): void {
  const program = opener(process.platform, process.env);
  if (program === undefined) return;
  spawn(program, [url], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}

/** The program that opens a URL, if there is one. `BROWSER` names a program, or is `none`. */
export function opener(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string | undefined {
  if (env.BROWSER) return env.BROWSER === "none" ? undefined : env.BROWSER;
  if (env.CI) return undefined;
  if (platform === "darwin") return "open";
  if (platform === "win32" || env.WSL_DISTRO_NAME) return "explorer.exe";
  return env.DISPLAY || env.WAYLAND_DISPLAY ? "xdg-open" : undefined;
}
