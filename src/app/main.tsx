import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./styles/tokens.css";
import "./styles/base.css";
import { compiler } from "../compiler/client.ts";
import { loadView } from "./editor/editor-mount.ts";
import { entryOf } from "./pages.ts";
import { isEmbedded } from "./share/browser.ts";
import { parseRoute } from "./share/route.ts";
import { App } from "./shell/App.tsx";
import { reportMissingParts, stayCurrent } from "./shell/stay-current.ts";

const root = document.getElementById("root");
if (!root) throw new Error("index.html has no #root element.");

const entry = entryOf(parseRoute(location.hash));

// The two large downloads start at once, side by side. Whoever needs one reports its failure.
const downloads = entry?.page === "playground" ? [compiler.warmUp(), loadView()] : [];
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
if (!isEmbedded()) void stayCurrent(Promise.allSettled([pageLoaded, ...downloads]));
