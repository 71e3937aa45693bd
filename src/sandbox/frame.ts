import type { Request } from "./protocol.ts";
import { workerSource } from "./worker-source.ts";

/** A line to one worker. */
export interface Connection {
  send(request: Request): void;
  /** Ends the worker, whatever it is doing. */
  close(): void;
}

export type Connect = (onMessage: (data: unknown) => void) => Connection;

/**
 * Starts a worker in a new sandboxed frame, which public/sandbox.html makes inside itself. Made
 * here, a `srcdoc` frame would inherit the site's content security policy, and one with an address
 * would bypass the service worker and fail offline.
 */
export function connectToFrame(onMessage: (data: unknown) => void): Connection {
  const { port1: port, port2: workerPort } = new MessageChannel();
  port.onmessage = (event): void => onMessage(event.data);
  port.onmessageerror = (): void => onMessage(undefined);

  const frame = document.createElement("iframe");
  frame.hidden = true;
  frame.title = "Sandbox";
  frame.src = `${import.meta.env.BASE_URL}sandbox.html`;
  // Where the site itself is embedded in a sandbox, no target origin but "*" can name the frame.
  const start = (): void => frame.contentWindow?.postMessage(workerSource(), "*", [workerPort]);
  frame.addEventListener("load", start, { once: true });
  document.body.append(frame);

  return {
    send: (request) => port.postMessage(request),
    close() {
      port.onmessage = null;
      port.close();
      frame.remove();
    },
  };
}
