import { isAbsolute, relative, resolve } from "node:path";
import { openInbox, type ServerOptions } from "@exdate/gateway";
import { type Bus, type RunningService, SetupError } from "@exdate/runtime";
import { tableOptionsOf } from "../inputs/table-options.ts";
import type { FolderFlags } from "../options/folders.ts";
import { openOutbox } from "./outbox.ts";
import type { Chore } from "./tend-folder.ts";

export type Chores = (host: RunningService, bus: Bus) => Chore[];

/** The inbox and the outbox, where they are set. Their settings are checked before anything starts. */
export async function choresOf(
  flags: FolderFlags & { readonly data?: string },
  settings: ServerOptions,
): Promise<Chores> {
  const [inbox, outbox] = [flags.inbox, flags.outbox].map((path) => path && resolve(path));
  // The inbox takes whatever lies in it, at any depth.
  const own = {
    "--outbox": outbox,
    "--data": flags.data,
    "--columns": flags.columns,
    "the working folder": ".",
  };
  for (const [what, path] of Object.entries(own)) {
    if (inbox && path && isWithin(inbox, path))
      throw new SetupError(
        `${what} must not be within the inbox: give --inbox a folder of its own`,
      );
  }
  const { columns, decimal, dateOrder } = await tableOptionsOf(flags);
  const reading = {
    ...{ columns, decimal, dateOrder },
    settleMs: flags.settleSeconds * 1000,
    positionsWaitMs: flags.positionsWait * 60_000,
  };

  return (host, bus) => {
    const chores: Chore[] = [];
    if (inbox) {
      const open = () => openInbox(host, settings, { ...reading, folder: inbox });
      chores.push({ name: "inbox", folder: inbox, open });
    }
    if (outbox) {
      const letterhead = { issuer: settings.issuer, isRehearsal: host.clock.kind === "rehearsal" };
      const open = () => openOutbox(host, bus, { ...flags, ...letterhead, out: outbox });
      chores.push({ name: "outbox", folder: outbox, open });
    }
    return chores;
  };
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, resolve(path));
  return !way.startsWith("..") && !isAbsolute(way);
}
