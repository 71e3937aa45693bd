/** The page's content security policy, in a meta element so that it needs no server's help. */
import { createHash } from "node:crypto";
import type { Plugin } from "vite";

const CHARSET = /<meta charset[^>]*>/;

function policyFor(html: string): string {
  const hashes = [...html.matchAll(/<script>(.*?)<\/script>/gs)].map(([, script = ""]) => {
    // A browser hashes the script as it parsed it, with each line end as a line feed.
    const hash = createHash("sha256").update(script.replaceAll("\r\n", "\n"));
    return `'sha256-${hash.digest("base64")}'`;
  });
  return [
    "default-src 'none'",
    `script-src 'self' 'wasm-unsafe-eval' ${hashes.join(" ")}`,
    // Monaco writes style elements and attributes, and takes no nonce.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self' data:",
    "connect-src 'self'",
    "worker-src 'self'",
    "frame-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

export function withPolicy(html: string): string {
  if (!CHARSET.test(html)) throw new Error("The page names no charset.");
  const meta = `<meta http-equiv="Content-Security-Policy" content="${policyFor(html)}" />`;
  return html.replace(CHARSET, (charset) => `${charset}\n    ${meta}`);
}

export function securityPolicy(): Plugin {
  return {
    name: "security-policy",
    apply: "build",
    transformIndexHtml: { order: "post", handler: withPolicy },
  };
}
