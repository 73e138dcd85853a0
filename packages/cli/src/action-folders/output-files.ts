import { appendFileSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const BUFFERED_CHARACTERS = 8_000_000;

/**
 * Files that grow side by side in bounded memory. None appears under its name until all are whole.
 */
export interface OutputFiles {
  append(path: string, content: string | Uint8Array): void;
  has(path: string): boolean;
  finish(): void;
}

export function outputFiles(): OutputFiles {
  const started = new Set<string>();
  const buffers = new Map<string, string>();
  let buffered = 0;
  const partial = (path: string): string => join(dirname(path), `.${basename(path)}.partial`);

  function write(path: string, content: string | Uint8Array): void {
    if (started.has(path)) return void appendFileSync(partial(path), content);
    mkdirSync(dirname(path), { recursive: true });
    // Whatever a killed run left there, a link included, is not written through.
    rmSync(partial(path), { force: true });
    writeFileSync(partial(path), content);
    started.add(path);
  }

  function flush(): void {
    for (const [path, text] of buffers) write(path, text);
    buffers.clear();
    buffered = 0;
  }

  return {
    append(path, content) {
      if (typeof content !== "string") return write(path, content);
      buffers.set(path, (buffers.get(path) ?? "") + content);
      buffered += content.length;
      if (buffered > BUFFERED_CHARACTERS) flush();
    },
    has: (path) => started.has(path) || buffers.has(path),
    finish() {
      flush();
      for (const path of started) renameSync(partial(path), path);
    },
  };
}
