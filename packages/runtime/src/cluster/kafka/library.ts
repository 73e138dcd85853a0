import { createRequire } from "node:module";
import kafkajs, { type Broker, type GroupMember, type GroupMemberAssignment, type KafkaMessage } from "kafkajs";

// kafkajs is unmaintained and pinned at 2.2.4. All that we mend in it, or know of it beyond its types, is in this file.

export const { Kafka, AssignerProtocol, ConfigResourceTypes, Partitioners, logLevel } = kafkajs;
const require = createRequire(import.meta.url);

export type FetchedRecord = KafkaMessage & { readonly isControlRecord?: boolean };

export interface FetchedPartition {
  readonly partition: number;
  readonly messages: readonly FetchedRecord[];
  readonly abortedTransactions: unknown;
}

export interface FetchResponse {
  readonly responses: readonly { readonly topicName: string; readonly partitions: readonly FetchedPartition[] }[];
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

/** Only gzip is built in. We never compress, and each codec is loaded when another producer first uses it. */
function addCodecs(): void {
  const { CompressionCodecs, CompressionTypes } = kafkajs;
  CompressionCodecs[CompressionTypes.Snappy] = () => require("kafkajs-snappy")();
  CompressionCodecs[CompressionTypes.LZ4] = () => ({
    decompress: async (frame: Buffer) => (await import("lz4-napi")).decompressFrame(frame),
  });
  CompressionCodecs[CompressionTypes.ZSTD] = () => ({
    decompress: async (frame: Buffer) => Buffer.from((await import("fzstd")).decompress(frame)),
  });
}

/** With nothing queued, each connection would set a 1 ms timer again and again, and Node 24 would warn of it. */
function stopIdleTimer(): void {
  const { prototype } = require("kafkajs/src/network/requestQueue/index.js");
  const schedule: () => void = prototype.scheduleCheckPendingRequests;
  prototype.scheduleCheckPendingRequests = function (this: { readonly pending: readonly unknown[] }): void {
    if (this.pending.length > 0) schedule.call(this);
  };
}

addCodecs();
stopIdleTimer();
