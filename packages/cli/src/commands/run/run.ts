import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { DEFAULT_POLICY, fingerprint, Refusal, rulebooksOf } from "@exdate/domain";
import { readMarketFolder } from "@exdate/formats/tables";
import { noticePublisher } from "@exdate/notice-publisher";
import { replayClock, type Store } from "@exdate/runtime";
import type { Isin, Policy } from "@exdate/schemas";
import { workflow } from "@exdate/workflow";
import { writeFolders } from "../../action-folders/folders.ts";
import { createLog } from "../../engine/log.ts";
import { openRuntime } from "../../engine/open-runtime.ts";
import { purgeComponent } from "../../engine/purge.ts";
import { workflowSettings } from "../../engine/workflow.ts";
import { readDocuments } from "../../inputs/documents.ts";
import { withFlatRate } from "../../inputs/flat-rate.ts";
import { loadIssuer } from "../../inputs/issuer.ts";
import { orderBatches } from "../../inputs/order-batches.ts";
import { currenciesIn, placesIn } from "../../inputs/readings.ts";
import { currencyFlag, quotedIn } from "../../inputs/share-currency.ts";
import { tableOptionsOf } from "../../inputs/table-options.ts";
import type { CurrencyFlags, TableFlags } from "../../options/inputs.ts";
import type { IssuerFlags } from "../../options/issuer.ts";
import type { RateFlags } from "../../options/model.ts";
import type { LogFlags, RuntimeFlags } from "../../options/runtime.ts";
import type { VenueOptions } from "../../options/venue.ts";
import type { WorkflowFlags } from "../../options/workflow.ts";
import { complain, print } from "../../terminal/output.ts";
import { progress } from "../../terminal/progress.ts";
import { marketsOfOrders } from "./markets-of-orders.ts";
import { play } from "./play.ts";
import { report } from "./report.ts";
import { sharesOf, timelineOf } from "./timeline.ts";

export interface RunFlags
  extends WorkflowFlags,
    CurrencyFlags,
    IssuerFlags,
    TableFlags,
    RateFlags,
    RuntimeFlags,
    VenueOptions,
    LogFlags {
  readonly market: string;
  readonly out: string;
  readonly pdf?: boolean;
}

export async function run(paths: readonly string[], flags: RunFlags): Promise<void> {
  const settings = await workflowSettings(flags);
  const { markets } = settings;
  const issuer = await loadIssuer(flags);
  const purge = await purgeComponent(flags);
  const documents = await readDocuments(paths, markets);
  if (documents.length === 0) return;

  const readings = quotedIn(
    currencyFlag(flags),
    documents.map(({ reading }) => reading),
  );
  const shares = sharesOf(readings);
  const needsPrices = [...shares.values()].some(
    ({ market }) => !market || !rulebooksOf(market, markets).some(({ rules }) => rules.method),
  );
  const folder = await readMarketFolder(
    flags.market,
    {
      ...(await tableOptionsOf(flags)),
      markets,
      shares: new Set(shares.keys()),
      contracts: readings.flatMap(({ kind, data }) =>
        kind === "announced" ? Object.values(data.contracts ?? {}).flat() : [],
      ),
      withhold: shares.size > 1 ? reportWithheld : undefined,
      marketOf: (isin) => shares.get(isin)?.market,
      placeOfListing: placesIn(readings),
      currencyOf: currenciesIn(readings, markets),
    },
    { needsPrices },
  );
  const timeline = timelineOf(readings, withFlatRate(folder, flags), settings);
  const books = marketsOfOrders(orderBatches(folder.orders(), (isin) => shares.has(isin)));
  mkdirSync(flags.out, { recursive: true });

  const log = createLog(flags);
  // The same replay again finds its own topics, and takes up where it stopped.
  const defaultPrefix =
    flags.runtime === "cluster"
      ? `exdate-replay-${fingerprint([timeline, settings]).slice(0, 8)}.`
      : undefined;
  const data = flags.data ?? (flags.runtime === "embedded" ? throwAwayFolder() : undefined);
  const runtime = await openRuntime({ ...flags, data }, { defaultPrefix, createTopics: true, log });
  const bar = progress();
  try {
    const clock = await replayClock(runtime.store);
    await keepToPolicy(runtime.store, settings.policy);
    if (defaultPrefix !== undefined)
      print(`Replaying on the topics under ${flags.topicPrefix ?? defaultPrefix}\n`);
    const script = {
      workflow: workflow(settings),
      publisher: noticePublisher(),
      purge,
      shares: [...shares.keys()],
      timeline,
      orders: books.orders,
    };
    const actions = await play(script, { ...runtime, clock, log }, bar);
    const { outcomes, deadLetters } = await writeFolders(
      actions,
      runtime.bus,
      { ...flags, issuer },
      bar,
    );
    bar.clear();
    report(outcomes, documents, resolve(flags.out));
    books.warnOfThoseWithout(actions);
    for (const reason of deadLetters) complain(`a message could not be handled, on ${reason}`);
  } finally {
    bar.clear();
    await runtime.close();
  }
}

/** The other shares go on to their Final Notices, and the run ends with exit code 1. */
function reportWithheld(shares: ReadonlySet<Isin>, why: Refusal): void {
  complain(
    `${[...shares].join(", ")} cannot be adjusted, as a table has bad rows:\n${why.message}`,
  );
}

/**
 * What a store has published stays, so a run under another policy would pass the old results off as
 * its own.
 */
async function keepToPolicy(store: Store, policy: Policy = DEFAULT_POLICY): Promise<void> {
  // With no --policy a store is claimed for the former default, so that older stores still open.
  const claim = `${policy.name} (${fingerprint(policy).slice(0, 8)})`;
  const claimed = await store.claim("replay-policy", claim);
  if (claimed !== claim)
    throw new Refusal(
      `this store was run under the policy ${claimed}, not ${claim}: use a new store`,
    );
}

/** On disk rather than in memory, so that a large book fits. */
function throwAwayFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "exdate-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ["SIGINT", "SIGTERM"] as const)
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  return folder;
}
