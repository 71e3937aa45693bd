import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./styles/tokens.css";
import "./styles/base.css";
import { compiler } from "../compiler/client.ts";
import { loadView } from "./editor/editor-mount.ts";
import { PAGES } from "./pages.ts";
import { parseRoute } from "./share/route.ts";
import { App } from "./shell/App.tsx";
import { reportMissingParts, stayCurrent } from "./shell/stay-current.ts";

const root = document.getElementById("root");
if (!root) throw new Error("index.html has no #root element.");

const route = parseRoute(location.hash);
const entry = PAGES.find(({ page }) => page === route.page);

// The two large downloads start at once, side by side. Whoever needs one reports its failure.
const downloads = route.page === "playground" ? [compiler.warmUp(), loadView()] : [];
const pageLoaded = Promise.allSettled([entry?.preload()]);

// React's first drawing replaces the one in index.html, so it waits until it has the whole page.
void pageLoaded.then(() =>
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  ),
);

reportMissingParts();
// An example in someone else's page stores nothing.
if (route.page !== "embed") void stayCurrent(Promise.allSettled([pageLoaded, ...downloads]));
