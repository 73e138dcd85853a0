import { readdir, readFile, readlink, stat } from "node:fs/promises";
import { basename } from "node:path";

/** The low bits of open(2)'s flags. They are 0 for a file that is only read. */
const ACCESS_MODE = 0o3;

export interface FileIdentity {
  readonly name: string;
  readonly ino: number;
  readonly dev: number;
}

/**
 * Those of the files that some process has open for writing, as an upload that has stalled has.
 * Linux shows this in /proc, for the processes that we may look at. Elsewhere none is found.
 */
export async function openForWriting<File extends FileIdentity>(
  files: readonly File[],
): Promise<Set<File>> {
  const open = new Set<File>();
  const names = new Set(files.map(({ name }) => basename(name)));
  // A process may end, or close a file, between any two of these calls.
  const nothing = (): undefined => undefined;
  const processes = (await readdir("/proc").catch(nothing)) ?? [];
  for (const pid of processes.filter((name) => /^\d+$/.test(name))) {
    const descriptors = (await readdir(`/proc/${pid}/fd`).catch(nothing)) ?? [];
    const looks = descriptors.map(async (descriptor) => {
      const link = `/proc/${pid}/fd/${descriptor}`;
      if (!names.has(basename(await readlink(link)))) return;
      const { ino, dev } = await stat(link);
      const info = await readFile(`/proc/${pid}/fdinfo/${descriptor}`, "utf8");
      const flags = Number.parseInt(/^flags:\s*(\d+)/m.exec(info)?.[1] ?? "0", 8);
      const file = files.find((each) => each.ino === ino && each.dev === dev);
      if (file !== undefined && (flags & ACCESS_MODE) !== 0) open.add(file);
    });
    await Promise.allSettled(looks);
  }
  return open;
}
