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
 * Starts a worker in a new sandboxed frame. The frame is a page of its own, because a `srcdoc`
 * frame would inherit the site's content security policy.
 */
export function connectToFrame(onMessage: (data: unknown) => void): Connection {
  const { port1: port, port2: workerPort } = new MessageChannel();
  port.onmessage = (event): void => onMessage(event.data);
  port.onmessageerror = (): void => onMessage(undefined);

  const frame = document.createElement("iframe");
  frame.setAttribute("sandbox", "allow-scripts");
  frame.hidden = true;
  frame.title = "Sandbox";
  frame.src = `${import.meta.env.BASE_URL}sandbox.html`;
  // The frame's origin is opaque, so no target origin but "*" can name it.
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
