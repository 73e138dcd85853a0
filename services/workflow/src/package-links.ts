import { fingerprint, forPackage, newUnderlyingOf, packageOf, utcDateOf } from "@exdate/domain";
import { type Action, messageOf, packagesConcerned, withPackage } from "@exdate/domain/lifecycle";
import type {
  FinalNotice,
  Isin,
  Package,
  Reading,
  Series,
  Source,
  Withdrawal,
} from "@exdate/schemas";
import { readingOf } from "./isin-links.ts";
import type { OpenShare } from "./open-share.ts";

// A published package is told to its own ISIN and to each of its components. From then on a
// component passes whatever it hears of its own events to the package.

function componentsOf({ baskets }: Package): Isin[] {
  return baskets.flatMap(({ deliverable }) => deliverable.map(({ isin }) => isin));
}

/** Whoever knew of the package as it was must hear of the change too. */
function tell(linked: Package, step: string, share: OpenShare): void {
  const { scope } = share.tx;
  const before = (share.known().packages ?? []).filter(
    ({ packageIsin, formedBy }) => packageIsin === scope || formedBy === linked.formedBy,
  );
  const told = [linked, ...before].flatMap((each) => [each.packageIsin, ...componentsOf(each)]);
  share.keepKnown(withPackage(share.known(), linked));
  for (const isin of new Set([scope, ...told])) {
    const id = `${linked.formedBy}/package/${step}/${isin}`;
    share.tx.send("package-linked", id, { isin, package: linked });
  }
}

function formedBy({ id }: Action, share: OpenShare): Package | undefined {
  return share.known().packages?.find((each) => each.formedBy === id);
}

export function linkPackage(action: Action, notice: FinalNotice, share: OpenShare): void {
  const linked = packageOf(notice, action.id);
  if (linked.baskets.length === 0 && !linked.ended && !formedBy(action, share)) return;
  // A second action of the day on which a package is made leaves it that package's ISIN.
  const first = share.action(action.published?.basis.follows?.actionId ?? "")?.announcement;
  const given = first?.terms.type === "package" ? newUnderlyingOf(first) : undefined;
  tell({ ...linked, packageIsin: given ?? linked.packageIsin }, `v${notice.version}`, share);
}

export function unlinkPackage(action: Action, version: number, share: OpenShare): void {
  const linked = formedBy(action, share);
  if (linked) tell({ ...linked, baskets: [], ended: undefined }, `v${version}/withdrawn`, share);
}

/** Some exchanges go on listing series on a package, so it lasts as long as the latest of them. */
export function prolongPackages(date: string, series: readonly Series[], share: OpenShare): void {
  for (const known of share.known().packages ?? []) {
    const { packageIsin, effectiveDate, lastExpiry, baskets } = known;
    if (packageIsin !== share.tx.scope || date < effectiveDate || date > lastExpiry) continue;
    const codes = new Set(baskets.map(({ contract }) => contract));
    const latest = series.reduce(
      (last, { contract, expiry }) => (codes.has(contract) && expiry > last ? expiry : last),
      lastExpiry,
    );
    const prolonged = { ...known, lastExpiry: latest };
    if (latest > lastExpiry) tell(prolonged, fingerprint(prolonged).slice(0, 16), share);
  }
}

export function packagesOf(source: Source, share: OpenShare): Package[] {
  if (share.known().packages === undefined) return [];
  const today = utcDateOf(share.tx.now);
  return packagesConcerned(source, share.known(), share.actions(), today);
}

function send(reading: Reading, by: string | undefined, { tx }: OpenShare): void {
  const { isin } = reading.data;
  const id = `${isin}/of-component/${fingerprint(reading).slice(0, 16)}`;
  tx.send("reading-forwarded", id, { isin, reading }, by);
}

export function passToPackages(
  source: Source,
  packages: readonly Package[],
  share: OpenShare,
): void {
  const { kind } = readingOf(source);
  const withdrawal = share.known().withdrawals.find(({ notice }) => notice === source.notice);
  for (const known of packages) {
    send({ kind, data: forPackage(messageOf(source), known) } as Reading, source.by, share);
    if (withdrawal) passWithdrawal(withdrawal, undefined, share, [known]);
  }
}

/** A withdrawal gives no date, so every package hears of it. */
export function passWithdrawal(
  withdrawal: Withdrawal,
  by: string | undefined,
  share: OpenShare,
  packages = share.known().packages ?? [],
): void {
  const holding = packages.filter((known) => componentsOf(known).includes(withdrawal.isin));
  for (const isin of new Set(holding.map(({ packageIsin }) => packageIsin))) {
    if (isin !== withdrawal.isin)
      send({ kind: "withdrawn", data: { ...withdrawal, isin } }, by, share);
  }
}
