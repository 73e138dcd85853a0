import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import type { FastifyInstance } from "fastify";

/**
 * The console is built into dist/console, beside the bundled server and three folders above this
 * source file.
 */
const FOLDER = new URL(
  import.meta.url.endsWith(".ts") ? "../../../dist/console/" : "./console/",
  import.meta.url,
);

const STYLESHEETS = [
  "theme",
  "shell",
  "controls",
  "panels",
  "tables",
  "today",
  "notice",
  "action",
  "audit",
].map((name) => `${name}.css`);

/** Every file is named here, so no part of a request ever reaches the file system. */
const FILES = [
  { url: "/", name: "index.html", type: "text/html" },
  { url: "/console/console.js", name: "console.js", type: "text/javascript" },
  { url: "/console/icon.svg", name: "icon.svg", type: "image/svg+xml" },
  // A browser asks for this beside any page that names no icon, such as a Final Notice.
  { url: "/favicon.ico", name: "icon.svg", type: "image/svg+xml" },
  ...STYLESHEETS.map((name) => ({ url: `/console/${name}`, name, type: "text/css" })),
];

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

async function builtFile(name: string): Promise<Buffer | undefined> {
  try {
    return await readFile(new URL(name, FOLDER));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

/** Serves the operator's console. Its files hold no data, so they need no token. */
export function registerConsole(app: FastifyInstance): void {
  for (const { url, name, type } of FILES) {
    app.get(url, { schema: { hide: true } }, async (request, reply) => {
      const bytes = await builtFile(name);
      if (!bytes)
        return reply
          .code(503)
          .type("text/plain")
          .send("The console is not built. Run: npm run build\n");
      const etag = `"${createHash("sha256").update(bytes).digest("base64url")}"`;
      reply.headers({
        etag,
        "cache-control": "no-cache",
        "content-security-policy": CONTENT_SECURITY_POLICY,
      });
      if (request.headers["if-none-match"] === etag) return reply.code(304).send();
      return reply.type(`${type}; charset=utf-8`).send(bytes);
    });
  }
}
