/**
 * Makes the clock and `Math.random` repeat, so that two runs can be compared. The clock gains a
 * millisecond each time it is read, which lets code that waits for it end. Returns the rewind.
 */
export function steady(startTime: number): () => void {
  let time = startTime;
  let seed = 0;
  function rewind(): void {
    time = startTime;
    seed = 123_456_789;
  }

  const now = (): number => time++;
  Math.random = () => (seed = (seed * 48_271) % 0x7fff_ffff) / 0x7fff_ffff;
  performance.now = () => now() - startTime;
  Date.now = now;
  globalThis.Date = new Proxy(Date, {
    construct: (target, args, newTarget) =>
      Reflect.construct(target, args.length > 0 ? args : [now()], newTarget),
  });
  rewind();
  return rewind;
}
