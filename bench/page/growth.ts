/** What a page holds on to, after a garbage collection in the page and in each of its workers. */
import type { Browser, Page } from "@playwright/test";

export interface Holdings {
  readonly pageBytes: number;
  readonly workerBytes: number;
  readonly nodes: number;
  readonly models: number;
  readonly workers: number;
}

export async function holdingsOf(page: Page): Promise<Holdings> {
  await page.waitForTimeout(1000);
  const session = await page.context().newCDPSession(page);
  const models = await countModels(page);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  const { nodes } = await session.send("Memory.getDOMCounters");
  await session.detach();
  const workerBytes = await workerHeaps(page.context().browser()!);
  return { pageBytes: usedSize, workerBytes, nodes, models, workers: page.workers().length };
}

/** The page does not expose Monaco, so this counts the live objects that look like its models. */
async function countModels(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  const { result } = await session.send("Runtime.evaluate", { expression: "Object.prototype" });
  const { objects } = await session.send("Runtime.queryObjects", {
    prototypeObjectId: result.objectId!,
  });
  const count = await session.send("Runtime.callFunctionOn", {
    objectId: objects.objectId,
    functionDeclaration: `function () {
      return this.filter((each) => Object.hasOwn(each, "_associatedResource") && Object.hasOwn(each, "_buffer")).length;
    }`,
  });
  await session.detach();
  if (!count.result.value) throw new Error("No Monaco model was recognised.");
  return count.result.value;
}

/** Playwright has no session for a worker, so the messages go through the browser's. */
async function workerHeaps(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send("Target.getTargets");
  let bytes = 0;
  let lastId = 0;
  for (const { targetId } of targetInfos.filter(({ type }) => type === "worker")) {
    const { sessionId } = await session.send("Target.attachToTarget", { targetId, flatten: false });
    const ask = (method: string): Promise<{ usedSize: number }> =>
      new Promise((resolve, reject) => {
        const id = ++lastId;
        session.on("Target.receivedMessageFromTarget", ({ message }) => {
          const reply = JSON.parse(message);
          if (reply.id !== id) return;
          if (reply.error) reject(new Error(`${method}: ${reply.error.message}`));
          else resolve(reply.result);
        });
        const message = JSON.stringify({ id, method });
        session.send("Target.sendMessageToTarget", { sessionId, message }).catch(reject);
      });
    await ask("HeapProfiler.collectGarbage");
    bytes += (await ask("Runtime.getHeapUsage")).usedSize;
    await session.send("Target.detachFromTarget", { sessionId });
  }
  await session.detach();
  return bytes;
}
