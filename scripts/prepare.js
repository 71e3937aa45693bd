/**
 * npm runs this when it packs the project or installs it from git, where a build is needed, and
 * also after every install of the project's own dependencies, where it is not.
 */
import { spawnSync } from "node:child_process";

const { npm_command, npm_config_global, npm_config_local_prefix } = process.env;
const isOwnInstall =
  npm_config_local_prefix === process.cwd() &&
  npm_config_global !== "true" &&
  !["pack", "publish", "link"].includes(npm_command);

if (!isOwnInstall) {
  // Standard output belongs to npm, which prints the name of the tarball there.
  const options = { shell: true, stdio: ["ignore", 2, 2] };
  process.exitCode = spawnSync("npm run build -- --if-stale", options).status ?? 1;
}
