/** Installs the dependencies if any is missing or out of date. Plain JavaScript: tsx is one. */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

function readJson(path) {
  return JSON.parse(readFileSync(path, "utf8"));
}

function isInstalled() {
  // npm writes this file last, so an interrupted install does not pass.
  if (!existsSync("node_modules/.package-lock.json")) return false;
  return Object.entries(readJson("package-lock.json").packages).every(([folder, locked]) => {
    if (folder === "" || locked.optional) return true;
    const manifest = `${folder}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === locked.version;
  });
}

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Enumsmith needs Node 20.19 or later. This is ${process.version}.`);
  process.exit(1);
}

if (!isInstalled()) {
  console.error("Installing dependencies...");
  // The last flags undo settings inherited from an outer `npm install --global` or `npm pack`.
  // No install script is needed, and those of the grammars may call for a C compiler.
  const command =
    "npm ci --ignore-scripts --include=dev --no-audit --no-fund --global=false --dry-run=false";
  process.exitCode = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] }).status ?? 1;
}
