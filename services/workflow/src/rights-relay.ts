import { fingerprint, type Half } from "@exdate/domain";
import { type Share, withRightsHalf } from "@exdate/domain/lifecycle";
import type { Isin, Reading } from "@exdate/schemas";
import type { OpenShare } from "./open-share.ts";

// An exercise of rights is filed under the security that it buys, which is usually the share. But
// new shares may have a temporary ISIN, and a cancellation names only the right. So both halves of
// a rights issue are also noted under the right's own ISIN, which passes such messages on.

interface Relayed {
  readonly isin: Isin;
  readonly reading: Reading;
  readonly by?: string | undefined;
}

export function noteUnderRight(half: Half, by: string | undefined, share: OpenShare): void {
  const { isin } = half.rights;
  if (isin === undefined) return;
  if (isin === share.tx.scope) keepAndRelay(withRightsHalf(share.known(), half, by), share);
  else send({ isin, reading: { kind: "advised", data: half }, by }, share);
}

/** Keeps what is now known under this ISIN, and passes on whatever that makes due. */
export function keepAndRelay(known: Share, share: OpenShare): void {
  const sent = new Set(dueFrom(share.known()).map(idOf));
  share.keepKnown(known);
  for (const relayed of dueFrom(known)) if (!sent.has(idOf(relayed))) send(relayed, share);
}

function dueFrom({ rightsHalves = [], withdrawals }: Share): Relayed[] {
  const distribution = rightsHalves.findLast(({ half }) => half.rights.half === "distribution");
  return rightsHalves
    .filter(({ half }) => half.rights.half === "exercise")
    .flatMap(({ half, by }): Relayed[] => {
      const isin = distribution?.half.isin ?? half.isin;
      const withdrawn = withdrawals
        .filter(({ notice }) => notice === half.notice && isin !== half.rights.isin)
        .map(
          (data): Relayed => ({ isin, reading: { kind: "withdrawn", data: { ...data, isin } } }),
        );
      if (isin === half.isin) return withdrawn;
      const moved: Relayed = { isin, reading: { kind: "advised", data: { ...half, isin } }, by };
      return [moved, farewell(half, isin), ...withdrawn];
    });
}

/** Ends the action that the exercise began under the ISIN where it was first filed. */
function farewell({ isin, notice, event }: Half, share: Isin): Relayed {
  const data = {
    isin,
    event,
    notice: `${notice.slice(0, 180)} (passed on)`,
    replaces: notice,
    reason: "no-adjustment" as const,
    detail: `${notice} is part of the rights issue on ${share}`,
  };
  return { isin, reading: { kind: "advised", data } };
}

function idOf({ isin, reading }: Relayed): string {
  return `${isin}/relayed/${fingerprint(reading).slice(0, 16)}`;
}

function send(relayed: Relayed, { tx }: OpenShare): void {
  const { isin, reading, by } = relayed;
  tx.send("reading-forwarded", idOf(relayed), { isin, reading }, by);
}
