import { compiler } from "../../compiler/client.ts";
import { stopReader } from "../playground/import/reader.ts";
import { runClass } from "./class/running-class.ts";
import { readDefinition } from "./read-definition.ts";
import { LOADING, session, useLoaded, type Loaded } from "./store.ts";

/** Each new class starts a sandbox, so it waits for a pause in typing. */
const TYPING_PAUSE_MS = 150;

/** Keeps the running class up with the definition, until the result is called. */
export function followDefinition(): () => void {
  let attempt = new AbortController();
  let timer = setTimeout(refresh, 0, attempt.signal);
  const cancel = (): void => {
    clearTimeout(timer);
    attempt.abort();
  };
  const unsubscribe = session.subscribe((now, before) => {
    const isEdited = now.state.definition !== before.state.definition;
    if (!isEdited && now.state.enum === before.state.enum) return;
    const isReplaced = now.loadCount !== before.loadCount;
    if (isReplaced) show(LOADING);
    cancel();
    attempt = new AbortController();
    timer = setTimeout(refresh, isEdited && !isReplaced ? TYPING_PAUSE_MS : 0, attempt.signal);
  });
  return () => {
    cancel();
    unsubscribe();
    stopReader();
    show(LOADING);
  };
}

function show(change: Partial<Loaded>): void {
  const before = useLoaded.getState().type;
  useLoaded.setState(change);
  if (useLoaded.getState().type !== before) before?.close();
}

async function refresh(signal: AbortSignal): Promise<void> {
  const { definition: source, enum: chosen } = session.getState().state;
  try {
    const result = await readDefinition(source, signal);
    if (!result || signal.aborted) return;
    const diagnostics = result.diagnostics.filter(({ code }) => code !== "no-enum");
    const fault = diagnostics.find(({ severity }) => severity === "error");
    if (fault) return show({ source, diagnostics, fault, status: "broken" });

    const kits = await compiler.request("flagSets", { path: result.path });
    if (!kits || signal.aborted) return;
    const found = { source, diagnostics, fault, choices: kits.map(({ name }) => name) };
    const kit = kits.find(({ name }) => name === chosen) ?? kits[0];
    if (!kit) return show({ ...found, status: "no-flags", type: undefined });

    const running = useLoaded.getState().type;
    const isSame =
      running?.kit.declared === kit.declared && running.kit.isImplied === kit.isImplied;
    const type = isSame ? running : await runClass(kit);
    if (!signal.aborted) show({ ...found, status: "current", type });
    else if (type !== running) type.close();
  } catch (error) {
    const fault = { message: error instanceof Error ? error.message : String(error) };
    if (!signal.aborted) show({ source, diagnostics: [], fault, status: "broken" });
  }
}
