/** Installs the project by a git URL, for which npm must build it from its sources alone. */
import { execFileSync, execSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { evaluate } from "../src/node/testing/evaluate.ts";
import { scratchFolder } from "../src/node/testing/scratch-folder.ts";

const hasGit = spawnSync("git", ["--version"]).status === 0;

/** A repository of the files as they are now, committed or not. The checkout's own is not touched. */
function snapshot() {
  const repository = scratchFolder();
  const git = (...args) =>
    execFileSync("git", [`--git-dir=${repository}`, ...args], { stdio: "pipe" });
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  git("init", "--bare");
  git("--work-tree=.", "add", "--all");
  git("--work-tree=.", ...settings.flatMap((each) => ["-c", each]), "commit", "-nm", "Snapshot");
  return repository;
}

test.runIf(hasGit)("works when installed from a local git URL", { timeout: 900_000 }, () => {
  const cwd = scratchFolder({
    "package.json": JSON.stringify({
      dependencies: { enumsmith: `git+${pathToFileURL(snapshot())}` },
    }),
    "size.ts": "export enum Size { Small = 1, Large }",
  });
  execSync("npm install --prefer-offline --no-audit --no-fund", { cwd, stdio: "pipe" });

  const names = readdirSync(join(cwd, "node_modules")).filter((name) => !name.startsWith("."));
  expect(names.sort()).toEqual(["enumsmith", "typescript"]);
  for (const file of ["site/index.html", "site/sandbox.html", "types/node/index.d.ts"]) {
    expect(existsSync(join(cwd, "node_modules/enumsmith/dist", file)), file).toBe(true);
  }
  execSync("npx --no -- enumsmith generate size.ts --out out.ts", { cwd, stdio: "pipe" });
  expect(evaluate(readFileSync(join(cwd, "out.ts"), "utf8")).Size.fromValue(2).name).toBe("Large");
});
