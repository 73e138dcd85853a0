import type { Rows } from "@exdate/runtime";
import { Isin } from "@exdate/schemas";
import type { Connection } from "@exdate/schemas/api";
import { backlogOf } from "../channels/sender.ts";
import type { Context } from "../settings.ts";
import {
  CLOSES,
  KEYED_ALERTS,
  ONLY,
  OPEN_ORDERS,
  OVERVIEW,
  SNAPSHOT_DAYS,
  WAITING_FILES,
} from "../tables.ts";

type Feed = "orders" | "closes" | "series" | "positions";

/** Whether a share's rows show that a feed has spoken. They do so in a store of any release. */
const TRACES: Readonly<Record<Feed, (share: Rows) => Promise<boolean>>> = {
  orders: async (share) => (await share.scan(OPEN_ORDERS, { limit: 1 })).length > 0,
  closes: async (share) => (await share.get(CLOSES, ONLY)) !== undefined,
  series: async (share) => (await share.get(SNAPSHOT_DAYS, ONLY)) !== undefined,
  positions: async (share) =>
    ((await share.get(SNAPSHOT_DAYS, ONLY)) ?? []).some((day) => day.hasPositions !== false),
};

const WITHOUT: Readonly<Record<Feed, string>> = {
  orders:
    "No venue or order feed has been heard from, so a cut-off reaches no order. Set a venue, or send the orders.",
  closes: "None has come. A ratio needs the close of the last cum date.",
  series: "None have come. Nothing is published without the series of the last cum date.",
  positions: "None have come, so no payments are computed.",
};

/** A store with more shares than this is searched for a silent feed only now and then. */
const FEW_SHARES = 50;
const SEARCH_EVERY_MS = 30_000;

/** Returns what tells which feeds have ever been heard from. */
export function feedWatcher({ host, settings }: Context): () => Promise<ReadonlySet<Feed>> {
  const heard = new Set<Feed>();
  let nextSearchAt = 0;
  return async () => {
    if (!heard.has("orders") && (await settings.hasVenueAnswered?.())) heard.add("orders");
    const silent = (Object.keys(TRACES) as Feed[]).filter((feed) => !heard.has(feed));
    if (silent.length === 0 || performance.now() < nextSearchAt) return heard;
    const shares = (await host.scopes()).filter((scope) => Isin.safeParse(scope).success);
    if (shares.length > FEW_SHARES) nextSearchAt = performance.now() + SEARCH_EVERY_MS;
    for (const isin of shares) {
      for (const feed of silent)
        if (!heard.has(feed) && (await TRACES[feed](host.rows(isin)))) heard.add(feed);
    }
    return heard;
  };
}

export async function connectionsOf(
  context: Context,
  heard: ReadonlySet<Feed>,
): Promise<Connection[]> {
  const feeds = (Object.keys(TRACES) as Feed[]).map(
    (name): Connection =>
      heard.has(name)
        ? { name, state: "connected" }
        : { name, state: "missing", detail: WITHOUT[name] },
  );
  return [...feeds, ...(await foldersOf(context)), ...(await channelsOf(context))];
}

/** A desk that uses the API alone lacks nothing, so a folder is listed only if it is set. */
function foldersOf({ host, settings }: Context): Promise<Connection[]> {
  const overview = host.rows(OVERVIEW);
  return Promise.all(
    settings.folders.map(async (name): Promise<Connection> => {
      if ((await overview.get(KEYED_ALERTS, name)) !== undefined)
        return { name, state: "failing", detail: "Its alert gives the cause." };
      const waiting = name === "inbox" ? await overview.get(WAITING_FILES, ONLY) : undefined;
      return { name, state: "connected", detail: waiting?.join(" ") || undefined };
    }),
  );
}

async function channelsOf({ host, settings: { channels } }: Context): Promise<Connection[]> {
  if (channels.length === 0) {
    const detail = "They are shown only here. Set e-mail, Slack, Teams or a webhook.";
    return [{ name: "alerts", state: "missing", detail }];
  }
  return Promise.all(
    channels.map(async ({ name }): Promise<Connection> => {
      const { count, failure } = await backlogOf(host, name);
      if (failure === undefined) return { name, state: "connected" };
      const waiting = count === 0 ? "" : ` Alerts still to go: ${count}.`;
      return { name, state: "failing", detail: `The last attempt failed: ${failure}.${waiting}` };
    }),
  );
}
