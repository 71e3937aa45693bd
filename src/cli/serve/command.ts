import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import type { Command } from "../command.ts";
import { CommandError, describeSystemError, errorCode, EXIT, UsageError } from "../errors.ts";
import { SITE_FOLDER } from "../installation.ts";
import type { Terminal } from "../terminal.ts";
import { openBrowser } from "./open-browser.ts";
import { LOOPBACK, serveSite } from "./server.ts";

/** Fixed, because the browser keeps the draft per port. */
const DEFAULT_PORT = 4386;

export const serveCommand: Command = {
  name: "",
  summary: "Serve the playground on this computer",
  options: [
    {
      name: "port",
      value: "N",
      description: `The port to serve on (default ${DEFAULT_PORT}; 0 takes any free one)`,
    },
    { name: "open", description: "Open the playground in the browser" },
  ],
  examples: ["enumsmith --open", "enumsmith generate status.ts"],

  async run({ operands, values, switches }, terminal) {
    if (operands.length > 0) {
      throw new UsageError(`Unexpected "${operands[0]}". A command comes before its options.`);
    }
    const port = parsePort(values.get("port"));
    if (!existsSync(join(SITE_FOLDER, "index.html"))) {
      throw new CommandError('The playground is not built. Run "npm run build".');
    }
    const url = `http://${LOOPBACK}:${await listen(port, terminal)}/`;
    terminal.print(`Enumsmith is running at ${url}\n`);
    terminal.report("Press Ctrl+C to stop.");
    if (switches.has("open")) openBrowser(url);
    return EXIT.success;
  },
};

function parsePort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new UsageError(`--port takes a number from 0 to 65535, not "${text}".`);
}

/** Returns the port in use. Only the default gives way to another when it is busy. */
async function listen(chosen: number | undefined, terminal: Terminal): Promise<number> {
  const port = chosen ?? DEFAULT_PORT;
  try {
    const server = await serveSite(SITE_FOLDER, port);
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (chosen === undefined && errorCode(error) === "EADDRINUSE") {
      terminal.report(`Port ${port} is in use, so another is taken. Drafts are kept per port.`);
      return listen(0, terminal);
    }
    throw new CommandError(
      `Cannot serve on port ${port}: ${describeSystemError(error)}. Choose another with --port.`,
    );
  }
}
