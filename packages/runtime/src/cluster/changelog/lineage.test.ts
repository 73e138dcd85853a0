import { randomBytes } from "node:crypto";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { encodeEntry, entryMessages, keyOf, nameEntry, parseName, tombstones } from "./entries.ts";
import { lineageOf, stateOf } from "./lineage.ts";
import { nextVersion } from "./versions.ts";

const place = { service: "s", scope: "FR0000133308" };
const [V1, V2, V3] = [1, 2, 3].map((step) => nextVersion(0, 1) + step - 1) as [
  number,
  number,
  number,
];
const LARGE = randomBytes(1_000_000).toString("base64");

function entry(
  version: number,
  parent: number,
  rows: Record<string, string | null>,
  snapshot?: string,
) {
  const messages = snapshot ? [] : [{ topic: "lifecycle" as const, value: `from ${version}` }];
  const bytes = encodeEntry({
    parent,
    inbox: [],
    rows: Object.entries(rows),
    timers: [],
    messages,
  });
  const name = nameEntry(version, bytes, snapshot);
  return { messages: entryMessages(place, name, bytes), tombstones: tombstones(place, name) };
}
type Messages = ReturnType<typeof entry>["messages"];

function restored(messages: Messages, sentThrough = 0, stored = 0) {
  const latest = [...new Map(messages.map((message) => [message.key, message])).values()];
  const compacted = latest.filter(({ value }) => value.length > 0);
  const lineage = lineageOf(compacted, { ...place, sentThrough, stored });
  const unconfirmed = lineage?.unconfirmed.map(({ value }) => value);
  return lineage && { rows: Object.fromEntries(stateOf(lineage).rows), unconfirmed };
}

const first = entry(V1, 0, { a: "1", b: "1" });
const second = entry(V2, V1, { a: "2", b: null });
const third = entry(V3, V2, { large: LARGE });

describe("the changelog", () => {
  it("gives the same state in any order, with any repeats", () => {
    const messages = [...first.messages, ...second.messages];
    const orders = fc.shuffledSubarray([...messages, ...messages], {
      minLength: 2 * messages.length,
    });
    const property = fc.property(orders, (order) => {
      expect(restored(order, V2)).toEqual({ rows: { a: "2" }, unconfirmed: [] });
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it("counts a commit only when all its parts are there", () => {
    const before = [...first.messages, ...second.messages];
    expect(third.messages).toHaveLength(2);
    expect(restored([...before, ...third.messages.slice(1)], V2)).toEqual({
      rows: { a: "2" },
      unconfirmed: [],
    });
    expect(restored([...before, ...third.messages.toReversed()], V2)).toEqual({
      rows: { a: "2", large: LARGE },
      unconfirmed: [`from ${V3}`],
    });
  });

  it("is not set back by a frozen copy's entry after a snapshot and compaction", () => {
    const snapshot = entry(V2, 0, { a: "2" }, "id");
    const log = [
      first.messages,
      second.messages,
      snapshot.messages,
      first.tombstones,
      second.tombstones,
      first.messages,
    ];
    expect(restored(log.flat())).toEqual({ rows: { a: "2" }, unconfirmed: [] });
  });

  it("passes over an entry that came too late for a rebuild", () => {
    const rebuilt = entry(nextVersion(V1, 2), V1, {});
    expect(restored([...first.messages, ...rebuilt.messages, ...second.messages])?.rows).toEqual({
      a: "1",
      b: "1",
    });
  });

  it("gives a store that is behind only what it lacks, deletions included", () => {
    expect(restored(second.messages, V2, V1)?.rows).toEqual({ a: "2", b: null });
    expect(restored(second.messages, V2, V2)).toBeUndefined();
  });

  it("refuses to restore across a gap", () => {
    expect(() => restored(second.messages)).toThrow(`lacks version ${V1}`);
    expect(() => restored(first.messages, V2)).toThrow(`lacks version ${V2}`);
  });

  it("deletes an entry of format 1 by the key that it was written under", () => {
    const [tombstone] = tombstones(place, parseName('{"version":1000000000001,"parts":1}'));
    expect(tombstone?.key).toBe(
      '{"format":1,"kind":"entry","service":"s","scope":"FR0000133308","version":1000000000001,"parts":1,"part":1}',
    );
  });

  it("refuses a later format", () => {
    expect(() => keyOf({ topic: "changelog", key: '{"format":3}', value: "" })).toThrow(
      /has format 3/,
    );
  });
});
