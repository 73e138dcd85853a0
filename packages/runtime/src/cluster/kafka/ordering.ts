import { behind, type Offsets, type PartitionId, splitId } from "./offsets.ts";

// When a topic's partitions are doubled, a key either stays where it was or moves to a new
// partition with a higher number. A share's older messages are therefore in the lower one, and
// reading the lower one's backlog first keeps them in order.

/** Those of a reader's partitions that come after one whose backlog is not yet read. */
export function waitingForBacklog(positions: Offsets, backlogEnds: Offsets): Set<PartitionId> {
  const lowest = new Map<string, number>();
  for (const { topic, partition } of behind(positions, backlogEnds).map(splitId))
    lowest.set(topic, Math.min(partition, lowest.get(topic) ?? Infinity));
  const waiting = [...positions.keys()].filter((id) => {
    const { topic, partition } = splitId(id);
    return partition > (lowest.get(topic) ?? Infinity);
  });
  return new Set(waiting);
}

/**
 * A member's partitions that are new to its group, and the older ones of their topics, which other
 * members may hold. `known` are those that the group had read before it was joined.
 */
export function newcomers(
  unread: readonly PartitionId[],
  known: readonly PartitionId[],
): { readonly added: PartitionId[]; readonly older: PartitionId[] } {
  const precedes = (old: PartitionId, id: PartitionId): boolean =>
    splitId(old).topic === splitId(id).topic && splitId(old).partition < splitId(id).partition;
  const added = unread.filter((id) => known.some((old) => precedes(old, id)));
  const older = known.filter((old) => added.some((id) => precedes(old, id)));
  return { added, older };
}
