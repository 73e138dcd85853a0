import { randomBytes } from "node:crypto";
import { lstat, mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join, parse } from "node:path";
import { z } from "zod";
import { type DroppedFile, FOLDERS } from "./dropped-files.ts";

/** Leaves room for an id and ".warnings.txt" within the 255 bytes of a name. */
const LONGEST_STEM_BYTES = 180;

/** What is known of a file since it was picked up. A restart goes on from here. */
export const Arrival = z.object({
  /** They sort in the order of arrival, and the ids of the file's events follow from them. */
  id: z.string(),
  /** Its path within the inbox. */
  name: z.string(),
  /** By the real clock, since people and feeds do not hurry for a rehearsal. */
  takenAt: z.number(),
  /** The day by the engine's clock. */
  day: z.string(),
  /** How many bytes were read. Absent until then. */
  size: z.number().optional(),
  /** Set for one of a snapshot's tables, of which a copy is kept. */
  table: z.enum(["series", "positions", "dividends"]).optional(),
  /** The shares and days that it holds. Absent while they cannot be told. */
  days: z.array(z.string()).optional(),
  /** Those that have yet to be sent. */
  unsent: z.array(z.string()).default([]),
  /** For series: when some were last sent, by the engine's clock. */
  sentAt: z.number().optional(),
  /** For dividends: the shares that they are of. */
  shares: z.array(z.string()).optional(),
  faults: z.array(z.string()).default([]),
  warnings: z.array(z.string()).default([]),
  /** Where it was moved aside to, within the inbox. */
  movedTo: z.string().optional(),
});
export type Arrival = z.infer<typeof Arrival>;

/**
 * The files that have been picked up. Each lies in `waiting` until it is done or refused, and has
 * a note in `.exdate`. A note is always written before the move that it tells of.
 */
export class Arrivals {
  readonly #inbox: string;
  readonly #notes: string;
  /** The oldest first. */
  all: Arrival[] = [];

  private constructor(inbox: string) {
    this.#inbox = inbox;
    this.#notes = join(inbox, ".exdate", "arrivals");
  }

  static async open(inbox: string): Promise<Arrivals> {
    const arrivals = new Arrivals(inbox);
    await mkdir(arrivals.#notes, { recursive: true, mode: 0o700 });
    for (const name of Object.values(FOLDERS)) await mkdir(join(inbox, name), { recursive: true });
    const notes = (await readdir(arrivals.#notes)).filter((name) => name.endsWith(".json"));
    for (const name of notes.sort()) {
      const text = await readFile(join(arrivals.#notes, name), "utf8");
      const arrival = Arrival.parse(JSON.parse(text));
      arrivals.all.push(arrival);
      if (arrival.movedTo !== undefined) await arrivals.#finishMove(arrival, arrival.movedTo);
      else if (!arrival.table && !(await exists(arrivals.pathOf(arrival))))
        await arrivals.forget(arrival);
    }
    return arrivals;
  }

  /** Where the file itself is now. */
  pathOf({ id, name, movedTo }: Pick<Arrival, "id" | "name" | "movedTo">): string {
    return join(this.#inbox, movedTo ?? join(FOLDERS.waiting, id, shortened(name)));
  }

  async pickUp({ name, path }: DroppedFile, day: string): Promise<void> {
    const takenAt = Math.max(Date.now(), (this.all.at(-1)?.takenAt ?? 0) + 1);
    const stamp = new Date(takenAt).toISOString().replaceAll(/[-:.]/g, "");
    const id = `${stamp}-${randomBytes(4).toString("hex")}`;
    const arrival = Arrival.parse({ id, name, takenAt, day });
    await this.save(arrival);
    try {
      await mkdir(dirname(this.pathOf(arrival)), { recursive: true });
      await rename(path, this.pathOf(arrival));
      this.all.push(arrival);
    } catch (error) {
      await this.forget(arrival);
      // Its sender may have renamed it, or taken it back.
      if (await exists(path)) throw error;
    }
  }

  save(arrival: Arrival): Promise<void> {
    return writeWhole(join(this.#notes, `${arrival.id}.json`), JSON.stringify(arrival));
  }

  /** People may clear out `done`, so a table that may be needed again is kept apart. */
  keepCopy({ id }: Arrival, bytes: Uint8Array): Promise<void> {
    return writeWhole(join(this.#notes, `${id}.table`), bytes);
  }

  copyOf({ id }: Arrival): Promise<Buffer> {
    return readFile(join(this.#notes, `${id}.table`));
  }

  /** Moves the file to `done` or `refused`, and never over an earlier one. */
  async moveAside(arrival: Arrival): Promise<void> {
    const folder = arrival.faults.length > 0 ? FOLDERS.refused : join(FOLDERS.done, arrival.day);
    const { base, name, ext } = parse(shortened(arrival.name));
    const isTaken = await exists(join(this.#inbox, folder, base));
    arrival.movedTo = join(folder, isTaken ? `${name}.${arrival.id}${ext}` : base);
    await this.save(arrival);
    await this.#finishMove(arrival, arrival.movedTo);
  }

  async #finishMove(arrival: Arrival, movedTo: string): Promise<void> {
    const from = this.pathOf({ ...arrival, movedTo: undefined });
    if (await exists(from)) {
      const to = join(this.#inbox, movedTo);
      const { faults, warnings } = arrival;
      await mkdir(dirname(to), { recursive: true });
      if (faults.length > 0) await writeFile(`${to}.reason.txt`, `${faults.join("\n")}\n`);
      if (warnings.length > 0) await writeFile(`${to}.warnings.txt`, `${warnings.join("\n")}\n`);
      await rename(from, to);
    }
    await rm(dirname(from), { recursive: true, force: true });
  }

  /** Returns the file to the inbox, to be taken anew, unless another has come in its place. */
  async putBack(arrival: Arrival): Promise<void> {
    const original = join(this.#inbox, arrival.name);
    await mkdir(dirname(original), { recursive: true });
    if (!(await exists(original))) await rename(this.pathOf(arrival), original);
    else if (arrival.movedTo === undefined) await this.moveAside(arrival);
    await this.forget(arrival);
  }

  async forget(arrival: Arrival): Promise<void> {
    const { id } = arrival;
    this.all = this.all.filter((each) => each !== arrival);
    await rm(join(this.#inbox, FOLDERS.waiting, id), { recursive: true, force: true });
    for (const ending of ["json", "table"])
      await rm(join(this.#notes, `${id}.${ending}`), { force: true });
  }
}

function shortened(name: string): string {
  const base = basename(name);
  const letters = [...base];
  while (Buffer.byteLength(letters.join("")) > LONGEST_STEM_BYTES) letters.splice(-9, 1);
  return letters.join("");
}

function exists(path: string | Buffer): Promise<boolean> {
  return lstat(path).then(
    () => true,
    () => false,
  );
}

async function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  await writeFile(`${path}.partial`, content, { flush: true });
  await rename(`${path}.partial`, path);
}
