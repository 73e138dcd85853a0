import { Refusal } from "@exdate/domain";
import { Instant, IsoDate } from "@exdate/schemas";

const UNIT_MS = { m: 60_000, h: 3_600_000, d: 86_400_000 };

/** From "90d", "12h", "30m", a date or an instant. A token is valid to the end of its date, in UTC. */
export function expiryOf(when: string, now: number): Instant {
  const span = /^([1-9]\d{0,4})([mhd])$/.exec(when);
  let at = Number.NaN;
  if (span) at = now + Number(span[1]) * UNIT_MS[span[2] as keyof typeof UNIT_MS];
  if (IsoDate.safeParse(when).success) at = Date.parse(`${when}T23:59:59.999Z`);
  if (Instant.safeParse(when).success) at = Date.parse(when);
  if (Number.isNaN(at))
    throw new Refusal(`--expires: ${JSON.stringify(when)} is not like 90d, 12h or 2030-12-31`);
  if (at <= now) throw new Refusal(`--expires: ${when} has passed`);
  return new Date(at).toISOString();
}
