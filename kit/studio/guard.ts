// Keeps other sites away. Any page in the user's browser can send requests to this machine.
import { createHash } from "node:crypto";
import type { IncomingMessage } from "node:http";

export const LOOPBACK = "127.0.0.1";

/**
 * A site that points its own name at this machine still sends that name as Host. Any other sends
 * its own Origin, which a browser never leaves out when it opens a socket.
 */
export function isFromOwnPage({ headers, socket }: IncomingMessage): boolean {
  const { host = "", origin, upgrade } = headers;
  const own = [LOOPBACK, "localhost"].map((name) => new URL(`http://${name}:${socket.localPort}`));
  const match = own.find((url) => url.host === host.toLowerCase());
  if (!match) return false;
  return origin === undefined ? upgrade === undefined : origin === match.origin;
}

/** The page can load and run nothing but the studio's own files, and no other page can use them. */
export function securityHeaders(indexHtml: string): Record<string, string> {
  const importMap = /<script type="importmap">([^]*?)<\/script>/.exec(indexHtml)?.[1] ?? "";
  const hash = createHash("sha256").update(importMap).digest("base64");
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'sha256-${hash}'`,
    // KaTeX places every part of a formula with a style attribute.
    "style-src-attr 'unsafe-inline'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ];
  return {
    "Content-Security-Policy": policy.join("; "),
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
  };
}
