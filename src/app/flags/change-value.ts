import { showToast } from "../ui/toast.ts";
import type { SetMethod } from "./class/answers.ts";
import type { RunningClass } from "./class/running-class.ts";
import { session, type Slot, updateSession, useLoaded } from "./store.ts";

/** Gives the new set, or `undefined` to leave it. */
type Change = (type: RunningClass, value: bigint) => Promise<bigint | undefined>;

let lastChange: Promise<void> = Promise.resolve();

/** Changes wait their turn, so quick clicks each build on the set that the one before left. */
export function changeValue(change: Change, slot: Slot = "value"): void {
  const { loadCount } = session.getState();
  lastChange = lastChange.then(() => perform(change, slot, loadCount));
}

async function perform(change: Change, slot: Slot, loadCount: number): Promise<void> {
  const isWanted = (): boolean =>
    session.getState().loadCount === loadCount && session.getState().state[slot] !== undefined;
  const { type } = useLoaded.getState();
  if (!type || !isWanted()) return;
  try {
    const value = await change(type, BigInt(`0x${session.getState().state[slot]}`));
    if (value !== undefined && isWanted()) updateSession({ [slot]: value.toString(16) });
  } catch (error) {
    if (useLoaded.getState().type !== type) return perform(change, slot, loadCount);
    showToast({ tone: "error", message: `The set was not changed. ${(error as Error).message}` });
  }
}

export function applyMethod(method: SetMethod, ...args: bigint[]): void {
  changeValue((type, value) => type.apply(method, value, ...args));
}

export function setValue(value: bigint): void {
  changeValue(async () => value);
}
