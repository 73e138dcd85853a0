import { randomBytes } from "node:crypto";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { changelogMessage, encodeEntry, entryMessages, nameEntry, tombstones } from "./entries.ts";
import { lineageOf, readHistory, stateOf } from "./history.ts";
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

async function restored(messages: Messages) {
  const [scope] = (await readHistory(messages.map((message) => ({ ...message, position: "" }))))
    .scopes;
  const lineage = scope && lineageOf(scope);
  const unconfirmed = lineage?.unconfirmed.map(({ value }) => value);
  return lineage && { rows: Object.fromEntries(stateOf(lineage).rows), unconfirmed };
}

const first = entry(V1, 0, { a: "1", b: "1" });
const second = entry(V2, V1, { a: "2", b: null });
const third = entry(V3, V2, { large: LARGE });
const sent = (version: number) => changelogMessage({ kind: "sent", ...place }, `${version}`);

describe("the changelog", () => {
  it("gives the same state in any order, with any repeats", async () => {
    const messages = [...first.messages, sent(V1), ...second.messages, sent(V2)];
    const orders = fc.shuffledSubarray([...messages, ...messages], {
      minLength: 2 * messages.length,
    });
    const property = fc.asyncProperty(orders, async (order) => {
      expect(await restored(order)).toEqual({ rows: { a: "2" }, unconfirmed: [] });
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it("counts a commit only when all its parts are there", async () => {
    const before = [...first.messages, ...second.messages, sent(V2)];
    expect(third.messages).toHaveLength(2);
    expect(await restored([...before, ...third.messages.slice(1)])).toEqual({
      rows: { a: "2" },
      unconfirmed: [],
    });
    expect(await restored([...before, ...third.messages.toReversed()])).toEqual({
      rows: { a: "2", large: LARGE },
      unconfirmed: [`from ${V3}`],
    });
  });

  it("is not set back by a frozen copy's entry after a snapshot and compaction", async () => {
    const snapshot = entry(V2, 0, { a: "2" }, "id");
    const log = [
      first.messages,
      second.messages,
      snapshot.messages,
      first.tombstones,
      second.tombstones,
      first.messages,
    ];
    const compacted = [...new Map(log.flat().map((message) => [message.key, message])).values()];
    expect(await restored(compacted)).toEqual({ rows: { a: "2" }, unconfirmed: [] });
  });

  it("passes over an entry that came too late for a rebuild", async () => {
    const rebuilt = entry(nextVersion(V1, 2), V1, {});
    expect(
      (await restored([...first.messages, ...rebuilt.messages, ...second.messages]))?.rows,
    ).toEqual({
      a: "1",
      b: "1",
    });
  });

  it("refuses to restore across a gap", async () => {
    await expect(restored(second.messages)).rejects.toThrow(`lacks version ${V1}`);
    await expect(restored([...first.messages, sent(V2)])).rejects.toThrow(`lacks version ${V2}`);
  });

  it("refuses a later format", async () => {
    await expect(
      restored([{ topic: "changelog", key: '{"format":2}', value: "" }]),
    ).rejects.toThrow(/has format 2/);
  });
});
