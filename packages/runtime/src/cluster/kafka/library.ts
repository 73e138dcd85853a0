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

export type FetchedRecord = KafkaMessage & {
  readonly isControlRecord?: boolean;
  readonly batchContext?: { readonly producerId: string; readonly inTransaction: boolean };
};

export interface FetchedPartition {
  readonly partition: number;
  readonly messages: readonly FetchedRecord[];
  readonly abortedTransactions?: readonly {
    readonly producerId: string;
    readonly firstOffset: string;
  }[];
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
  findGroupCoordinator(request: {
    groupId: string;
    coordinatorType: number;
  }): Promise<{ coordinator: { nodeId: string } }>;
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

/** What the broker said of one topic, in refusing a request. */
export interface Objection {
  readonly topic: string;
  readonly code: number;
  readonly message: string | undefined;
}

interface TopicAnswer {
  readonly topic?: string;
  readonly topicName?: string;
  readonly topicErrorCode?: number;
  readonly errorCode?: number;
  readonly errorMessage?: string | null;
  readonly partitions?: readonly { readonly errorCode?: number }[];
}

/** Each kind of request has its own name for the list of topics. */
type Answer = Partial<
  Record<"topicMetadata" | "responses" | "topics" | "topicErrors", readonly TopicAnswer[]>
>;

const answers = new WeakMap<object, Answer>();

/** kafkajs throws the first error code of an answer, and drops the topic and the broker's words. */
function keepRefusedAnswers(): void {
  type Request = { readonly response: { parse(answer: Answer): Promise<unknown> } };
  const { prototype } = require("kafkajs/src/network/connection.js");
  const send: (request: Request) => Promise<unknown> = prototype.send;
  prototype.send = function (this: unknown, request: Request): Promise<unknown> {
    async function parse(answer: Answer): Promise<unknown> {
      try {
        return await request.response.parse(answer);
      } catch (error) {
        const { errors = [] } = error as { errors?: object[] };
        for (const each of [error as object, ...errors]) answers.set(each, answer);
        throw error;
      }
    }
    return send.call(this, { ...request, response: { ...request.response, parse } });
  };
}

/** The topics that the broker refused, in the answer behind one of kafkajs's errors. */
export function objectionsBehind(error: Error): Objection[] {
  const { topicMetadata, responses, topics, topicErrors } = answers.get(error) ?? {};
  return (topicMetadata ?? responses ?? topics ?? topicErrors ?? []).flatMap((answer) => {
    const topic = answer.topic ?? answer.topicName ?? "";
    const ofPartition = answer.partitions?.find(({ errorCode }) => errorCode)?.errorCode;
    const code = answer.topicErrorCode ?? answer.errorCode ?? ofPartition;
    return code ? { topic, code, message: answer.errorMessage ?? undefined } : [];
  });
}

addCodecs();
keepRefusedAnswers();
growWithoutZeroing();
stopIdleTimer();
