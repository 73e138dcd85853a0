import type { GroupMember, GroupMemberAssignment } from "kafkajs";
import type { Connection } from "./connection.ts";
import { rootOf } from "./failures.ts";
import { AssignerProtocol, type Coordinator } from "./library.ts";
import {
  byTopic,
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
  heartbeat(): Promise<unknown>;
  /** Kafka refuses it if the group has moved on, as it has for a copy that was frozen. */
  commit(offsets: Offsets): Promise<unknown>;
}

export interface Membership {
  join(connection: Connection): Promise<Assignment>;
  /** Spares the others the wait for the session timeout. */
  leave(connection: Connection): Promise<void>;
}

/** Whether the failure only means that the group must be joined again. */
export function isRebalance(error: unknown): boolean {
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

  async function coordinatorOf(connection: Connection): Promise<Coordinator> {
    return (await (
      await connection.cluster(topics)
    ).findGroupCoordinator({ groupId })) as Coordinator;
  }

  async function join(connection: Connection): Promise<Assignment> {
    const coordinator = await coordinatorOf(connection);
    const { memberId, leaderId, generationId, members } = await coordinator.joinGroup({
      groupId,
      memberId: knownAs,
      sessionTimeout,
      rebalanceTimeout: Math.max(REBALANCE_TIMEOUT_MS, sessionTimeout),
      groupProtocols: [{ name: ASSIGNOR, metadata }],
    });
    knownAs = memberId;
    const groupAssignment = memberId === leaderId ? await assign(connection, members) : [];
    const { memberAssignment } = await coordinator.syncGroup({
      groupId,
      memberId,
      generationId,
      groupAssignment,
    });
    const assigned = Object.entries(MemberAssignment.decode(memberAssignment)?.assignment ?? {});
    const member = { groupId, memberId, groupGenerationId: generationId };
    return {
      partitions: assigned.flatMap(([topic, numbers]) =>
        numbers.map((number) => partitionId(topic, number)),
      ),
      heartbeat: () => coordinator.heartbeat(member),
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
      if (knownAs !== "")
        await (await coordinatorOf(connection)).leaveGroup({ groupId, memberId: knownAs });
    },
  };
}

/**
 * A partition's number alone decides, so that one share's messages on every topic reach the same
 * copy.
 */
async function assign(
  connection: Connection,
  members: readonly GroupMember[],
): Promise<GroupMemberAssignment[]> {
  // During an upgrade, members may differ in their topics.
  const readers = members
    .map(({ memberId, memberMetadata }) => ({
      memberId,
      topics: MemberMetadata.decode(memberMetadata)?.topics ?? [],
    }))
    .sort((a, b) => a.memberId.localeCompare(b.memberId));
  const cluster = await connection.cluster(readers.flatMap(({ topics }) => topics));

  return readers.map((reader) => {
    const shares = reader.topics.map((topic) => {
      const rivals = readers.filter(({ topics }) => topics.includes(topic));
      const numbers = partitionsOf(cluster, [topic]).map((id) => splitId(id).partition);
      return [topic, numbers.filter((number) => rivals[number % rivals.length] === reader)];
    });
    const assignment = Object.fromEntries(shares);
    return {
      memberId: reader.memberId,
      memberAssignment: MemberAssignment.encode({ version: 0, assignment, userData: NO_DATA }),
    };
  });
}
