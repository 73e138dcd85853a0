const BAR_WIDTH = 24;
/** Work that ends sooner shows nothing. */
const QUIET_MS = 400;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\u001b[2K";

export interface Progress {
  /** Without a total, only the count is shown. */
  show(label: string, done: number, total?: number): void;
  clear(): void;
}

/** One line on standard error, and only when that is a terminal. */
export function progress(
  stream: Pick<NodeJS.WriteStream, "isTTY" | "write"> = process.stderr,
): Progress {
  let nextDrawAt = performance.now() + QUIET_MS;
  let isDrawn = false;
  return {
    show(label, done, total) {
      if (!stream.isTTY || performance.now() < nextDrawAt) return;
      nextDrawAt = performance.now() + REDRAW_MS;
      const filled = total ? Math.min(BAR_WIDTH, Math.floor((BAR_WIDTH * done) / total)) : 0;
      const bar = total ? `[${"#".repeat(filled).padEnd(BAR_WIDTH, ".")}] ` : "";
      const count = [done, total].flatMap((each) => each?.toLocaleString("en") ?? []).join(" of ");
      stream.write(`${CLEAR_LINE}${bar}${label}: ${count}`);
      isDrawn = true;
    },
    clear() {
      if (isDrawn) stream.write(CLEAR_LINE);
      isDrawn = false;
    },
  };
}
