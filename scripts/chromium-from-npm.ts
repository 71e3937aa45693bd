import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { brotliDecompressSync } from "node:zlib";

const PACKAGE = "@sparticuz/chromium";
const VERSION = "138.0.2";
const FOLDER = resolve("node_modules/.cache", `chromium-${VERSION}`);
const FONT_SETTINGS = join(FOLDER, "fonts.conf");

/**
 * The last resort: a Linux Chromium published on npm, unpacked inside node_modules with the
 * libraries and fonts that a bare system lacks. Returns the environment that runs it.
 */
export function chromiumFromNpm(): NodeJS.ProcessEnv {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error(
      'No Chromium found. Run "npx playwright install chromium", or set CHROMIUM_PATH.',
    );
  }
  if (!existsSync(FONT_SETTINGS)) install();
  return {
    CHROMIUM_PATH: join(FOLDER, "chromium"),
    FONTCONFIG_FILE: FONT_SETTINGS,
    LD_LIBRARY_PATH: [join(FOLDER, "lib"), process.env.LD_LIBRARY_PATH].filter(Boolean).join(":"),
  };
}

function install(): void {
  console.error(`No Chromium found. Getting ${PACKAGE} from npm...`);
  mkdirSync(FOLDER, { recursive: true });
  const flags = ["--prefix", FOLDER, "--ignore-scripts", "--no-audit", "--no-fund"];
  execFileSync("npm", ["install", `${PACKAGE}@${VERSION}`, ...flags], { stdio: "inherit" });

  // The package's own unpacking goes to fixed names in the shared temporary folder.
  const inflate = (name: string): Buffer =>
    brotliDecompressSync(readFileSync(join(FOLDER, "node_modules", PACKAGE, "bin", `${name}.br`)));
  writeFileSync(join(FOLDER, "chromium"), inflate("chromium"), { mode: 0o755 });
  for (const archive of ["al2023.tar", "swiftshader.tar", "fonts.tar"]) {
    const args = ["-xf", "-", "--no-same-owner", "--exclude=fonts.conf"];
    execFileSync("tar", args, { cwd: FOLDER, input: inflate(archive) });
  }
  // Written last, so that its presence means a complete install.
  writeFileSync(
    FONT_SETTINGS,
    `<fontconfig>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`,
  );
}
