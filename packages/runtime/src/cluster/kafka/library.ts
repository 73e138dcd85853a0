import { createRequire } from "node:module";
import kafkajs, {
  type Broker,
  type GroupMember,
  type GroupMemberAssignment,
  type KafkaMessage,
} from "kafkajs";
import { decompressFrame } from "lz4-napi";

// kafkajs is unmaintained and pinned at 2.2.4. All that we mend in it, or know of it beyond its
// types, is in this file.

export const { Kafka, AssignerProtocol, ConfigResourceTypes, Partitioners, logLevel } = kafkajs;
const require = createRequire(import.meta.url);

export type FetchedRecord = KafkaMessage & { readonly isControlRecord?: boolean };

export interface FetchedPartition {
  readonly partition: number;
  readonly messages: readonly FetchedRecord[];
  readonly abortedTransactions: unknown;
}

export interface FetchResponse {
  readonly responses: readonly {
    readonly topicName: string;
    readonly partitions: readonly FetchedPartition[];
  }[];
}

interface MemberRequest {
  readonly groupId: string;
  readonly memberId: string;
}

export interface Coordinator extends Broker {
  joinGroup(
    request: MemberRequest & {
      sessionTimeout: number;
      rebalanceTimeout: number;
      groupProtocols: { name: string; metadata: Buffer }[];
    },
  ): Promise<{ generationId: number; leaderId: string; memberId: string; members: GroupMember[] }>;
  syncGroup(
    request: MemberRequest & { generationId: number; groupAssignment: GroupMemberAssignment[] },
  ): Promise<{ memberAssignment: Buffer }>;
  heartbeat(request: MemberRequest & { groupGenerationId: number }): Promise<unknown>;
  leaveGroup(request: MemberRequest): Promise<unknown>;
}

export const withoutAborted: (
  fetched: Pick<FetchedPartition, "messages" | "abortedTransactions">,
) => FetchedRecord[] = require("kafkajs/src/consumer/filterAbortedMessages.js");

/** Only gzip is built in. The others are for what other producers send. */
function addCodecs(): void {
  const { CompressionCodecs, CompressionTypes } = kafkajs;
  CompressionCodecs[CompressionTypes.Snappy] = () => require("kafkajs-snappy")();
  CompressionCodecs[CompressionTypes.LZ4] = () => ({
    decompress: decompressFrame,
  });
  CompressionCodecs[CompressionTypes.ZSTD] = () => ({
    decompress: async (frame: Buffer) => Buffer.from((await import("fzstd")).decompress(frame)),
  });
}

/**
 * With nothing queued, each connection would set a 1 ms timer again and again, and Node 24 would
 * warn of it.
 */
function stopIdleTimer(): void {
  const { prototype } = require("kafkajs/src/network/requestQueue/index.js");
  const schedule: () => void = prototype.scheduleCheckPendingRequests;
  prototype.scheduleCheckPendingRequests = function (this: {
    readonly pending: readonly unknown[];
  }): void {
    if (this.pending.length > 0) schedule.call(this);
  };
}

/**
 * A request is copied at each of nine levels, each time into a buffer that is first filled with
 * zeros.
 */
function growWithoutZeroing(): void {
  const { prototype } = require("kafkajs/src/protocol/encoder.js");
  prototype.ensureAvailable = function (
    this: { buf: Buffer; readonly offset: number },
    length: number,
  ): void {
    if (this.offset + length <= this.buf.length) return;
    const larger = Buffer.allocUnsafe(Math.max(this.offset + length + 256, 2 * this.buf.length));
    this.buf.copy(larger, 0, 0, this.offset);
    this.buf = larger;
  };
}

addCodecs();
growWithoutZeroing();
stopIdleTimer();
