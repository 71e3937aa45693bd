/** Serves a built site to the browser tests, with the server that the command uses. */
import { serveSite } from "../src/cli/serve/server.ts";

await serveSite(process.env.E2E_SITE ?? "dist/site", Number(process.env.E2E_PORT));
