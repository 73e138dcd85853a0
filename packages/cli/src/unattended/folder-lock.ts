import { randomUUID } from "node:crypto";
import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";

const HEARTBEAT_MS = 5000;
/** Longer than a large table or PDF keeps a process from its timers. */
const SILENT_MS = 60_000;

export interface FolderLock {
  /** Takes the lock if it is free, or its holder has died. */
  isHeld(): boolean;
  release(): void;
}

/**
 * Lets one of several copies work a folder. It only spares them each other's work: the ids of the
 * events, and the store's record of the outbox, are what keep a step from being done twice.
 */
export function folderLock(path: string): FolderLock {
  const own = `${hostname()} ${process.pid} ${randomUUID()}`;
  const holder = (): string | undefined => ifThere(() => readFileSync(path, "utf8"));
  const heartbeat = setInterval(() => {
    try {
      if (holder() === own) utimesSync(path, new Date(), new Date());
    } catch {
      // The next round of work meets the same failure, and reports it.
    }
  }, HEARTBEAT_MS).unref();

  function isAbandoned(by: string): boolean {
    const [host, pid] = by.split(" ");
    if (host === hostname() && !isAnotherProcess(Number(pid))) return true;
    return Date.now() - (ifThere(() => statSync(path).mtimeMs) ?? 0) > SILENT_MS;
  }

  return {
    isHeld() {
      const by = holder();
      if (by === own) return true;
      if (by !== undefined && !isAbandoned(by)) return false;
      if (by !== undefined) rmSync(path, { force: true });
      try {
        writeFileSync(path, own, { flag: "wx" });
        return true;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
        throw error;
      }
    },
    release() {
      clearInterval(heartbeat);
      if (holder() === own) rmSync(path, { force: true });
    },
  };
}

/** In a container, the process that died had our own id. */
function isAnotherProcess(pid: number): boolean {
  if (pid === process.pid) return false;
  try {
    // Signal 0 only asks whether the process is there.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function ifThere<Value>(look: () => Value): Value | undefined {
  try {
    return look();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}
