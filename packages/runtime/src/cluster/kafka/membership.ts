import type { GroupMember, GroupMemberAssignment } from "kafkajs";
import type { Connection } from "./connection.ts";
import { rootOf } from "./failures.ts";
import { AssignerProtocol } from "./library.ts";
import {
  byTopic,
  coordinatorOf,
  type Offsets,
  type PartitionId,
  partitionId,
  partitionsOf,
  splitId,
} from "./offsets.ts";

const ASSIGNOR = "exdate-by-partition";
/** How long the group waits for a member to finish the batch in hand. */
const REBALANCE_TIMEOUT_MS = 60_000;
const NO_DATA = Buffer.alloc(0);
const { MemberMetadata, MemberAssignment } = AssignerProtocol;

/** One member's share of the work, until the next rebalance. */
export interface Assignment {
  readonly partitions: readonly PartitionId[];
  /** Rejects when the group must be joined again. */
  heartbeat(): Promise<unknown>;
  /** Kafka refuses it if the group has moved on, as it has for a copy that was frozen. */
  commit(offsets: Offsets): Promise<unknown>;
}

export interface Membership {
  join(connection: Connection): Promise<Assignment>;
  /** Spares the others the wait for the session timeout. */
  leave(connection: Connection): Promise<void>;
}

/** How the leader shared out the partitions. */
interface Plan {
  readonly shares: GroupMemberAssignment[];
  /** Rejects once a partition has been added. Only the leader's joining again shares it out. */
  check(): Promise<void>;
}

class PartitionsAdded extends Error {}

/** Whether the failure only means that the group must be joined again. */
export function isRebalance(error: unknown): boolean {
  if (error instanceof PartitionsAdded) return true;
  return ["REBALANCE_IN_PROGRESS", "ILLEGAL_GENERATION", "UNKNOWN_MEMBER_ID"].includes(
    rootOf(error).type ?? "",
  );
}

/** A member of a classic consumer group, which Kafka's own tools can describe. */
export function createMembership(
  groupId: string,
  topics: readonly string[],
  sessionTimeout: number,
): Membership {
  const metadata = MemberMetadata.encode({ version: 0, topics: [...topics], userData: NO_DATA });
  let knownAs = "";

  async function join(connection: Connection): Promise<Assignment> {
    const coordinator = await coordinatorOf(await connection.cluster(topics), groupId);
    const { memberId, leaderId, generationId, members } = await coordinator.joinGroup({
      groupId,
      memberId: knownAs,
      sessionTimeout,
      rebalanceTimeout: Math.max(REBALANCE_TIMEOUT_MS, sessionTimeout),
      groupProtocols: [{ name: ASSIGNOR, metadata }],
    });
    knownAs = memberId;
    const plan = memberId === leaderId ? await assign(connection, members) : undefined;
    const { memberAssignment } = await coordinator.syncGroup({
      groupId,
      memberId,
      generationId,
      groupAssignment: plan?.shares ?? [],
    });
    const assigned = Object.entries(MemberAssignment.decode(memberAssignment)?.assignment ?? {});
    const member = { groupId, memberId, groupGenerationId: generationId };
    return {
      partitions: assigned.flatMap(([topic, numbers]) =>
        numbers.map((number) => partitionId(topic, number)),
      ),
      heartbeat: () => Promise.all([coordinator.heartbeat(member), plan?.check()]),
      commit: (offsets) =>
        coordinator.offsetCommit({
          ...member,
          topics: byTopic(offsets, (offset) => ({ offset: String(offset) })),
        }),
    };
  }

  return {
    join: (connection) =>
      join(connection).catch((error) => {
        if (rootOf(error).type === "UNKNOWN_MEMBER_ID") knownAs = "";
        throw error;
      }),
    async leave(connection) {
      if (knownAs === "") return;
      const coordinator = await coordinatorOf(await connection.cluster(topics), groupId);
      await coordinator.leaveGroup({ groupId, memberId: knownAs });
    },
  };
}

/**
 * A partition's number alone decides, so that one share's messages on every topic reach the same
 * copy.
 */
async function assign(connection: Connection, members: readonly GroupMember[]): Promise<Plan> {
  // During an upgrade, members may differ in their topics.
  const readers = members
    .map(({ memberId, memberMetadata }) => ({
      memberId,
      topics: MemberMetadata.decode(memberMetadata)?.topics ?? [],
    }))
    .sort((a, b) => a.memberId.localeCompare(b.memberId));
  const allTopics = [...new Set(readers.flatMap(({ topics }) => topics))];
  const cluster = await connection.cluster(allTopics);
  // The join may have taken a while.
  await cluster.refreshMetadata();
  const count = partitionsOf(cluster, allTopics).length;

  async function check(): Promise<void> {
    await cluster.refreshMetadataIfNecessary();
    if (partitionsOf(cluster, allTopics).length !== count) throw new PartitionsAdded();
  }

  const shares = readers.map((reader) => {
    const numbersByTopic = reader.topics.map((topic) => {
      const rivals = readers.filter(({ topics }) => topics.includes(topic));
      const numbers = partitionsOf(cluster, [topic]).map((id) => splitId(id).partition);
      return [topic, numbers.filter((number) => rivals[number % rivals.length] === reader)];
    });
    const assignment = Object.fromEntries(numbersByTopic);
    return {
      memberId: reader.memberId,
      memberAssignment: MemberAssignment.encode({ version: 0, assignment, userData: NO_DATA }),
    };
  });
  return { shares, check };
}
