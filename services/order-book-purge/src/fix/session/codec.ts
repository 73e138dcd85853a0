import { createRequire } from "node:module";
import { Refusal } from "@exdate/domain";
import type * as JsPureFix from "jspurefix";
import type { FixSettings } from "../settings.ts";

/** The FIX 4.4 messages that we send or act on. */
export const MSG_TYPE = {
  heartbeat: "0",
  testRequest: "1",
  resendRequest: "2",
  reject: "3",
  sequenceReset: "4",
  logout: "5",
  executionReport: "8",
  logon: "A",
  businessMessageReject: "j",
  orderMassCancelRequest: "q",
  orderMassCancelReport: "r",
} as const;

/** By their names in the dictionary. Values stay text, so that no price passes through a float. */
export type Fields = Readonly<Record<string, string | undefined>>;

export interface Outgoing {
  readonly type: (typeof MSG_TYPE)[keyof typeof MSG_TYPE];
  readonly body: Readonly<Record<string, unknown>>;
}

export interface Codec {
  /** A message with `firstSentAt` is marked as a possible duplicate. */
  encode(message: Outgoing, number: number, firstSentAt?: number): Buffer;
  /**
   * For one connection. The function that it returns throws on bytes that are not a sound message.
   */
  decoder(onMessage: (fields: Fields) => void): (bytes: Buffer) => void;
}

/**
 * jspurefix gives the dictionary, the parser and the encoder. Its session classes are not used:
 * they save sequence numbers without waiting for the store, and move the incoming one past a gap
 * before the gap is filled.
 */
export async function loadCodec({ sender, target }: FixSettings): Promise<Codec> {
  const fix = loadLibrary();
  const containers = new fix.SessionContainer();
  containers.registerGlobal(new fix.EmptyLogFactory());
  const application = { name: "exdate", type: "initiator", protocol: "ascii", dictionary: "qf44" };
  const description = {
    application,
    BeginString: "FIX.4.4",
    SenderCompId: sender,
    TargetCompID: target,
  };
  const system = await containers.makeSystem(description as JsPureFix.ISessionDescription);
  const config = system.resolve<JsPureFix.IJsFixConfig>(fix.DITokens.IJsFixConfig);
  const transmitter = system.resolve<JsPureFix.MsgTransmitter>(fix.DITokens.MsgTransmitter);
  // By default, a field that the dictionary does not have on a message is left out in silence.
  transmitter.encoder.onUnknownField = (field, message) => {
    throw new Error(`FIX 4.4 has no field ${field} in ${message}`);
  };

  return {
    encode({ type, body }, number, firstSentAt) {
      const again =
        firstSentAt === undefined ? {} : { PossDupFlag: true, SendingTime: new Date(firstSentAt) };
      transmitter.encoder.reset();
      transmitter.encodeMessage(type, { ...body, StandardHeader: { MsgSeqNum: number, ...again } });
      return transmitter.encoder.trim();
    },
    decoder(onMessage) {
      const buffer = system.resolve<JsPureFix.ElasticBuffer>(fix.DITokens.ParseBuffer);
      const parser = new fix.AsciiParser(config, null, buffer);
      parser.on("msg", (_type: string, view: JsPureFix.MsgView) =>
        onMessage(fieldsOf(view, buffer, config.definitions)),
      );
      return (bytes) => parser.parseBuffer(bytes);
    },
  };
}

/** Of a repeating group, only the first entry is kept: we read none. */
function fieldsOf(
  view: JsPureFix.MsgView,
  bytes: JsPureFix.ElasticBuffer,
  dictionary: JsPureFix.FixDefinitions,
): Fields {
  const fields: Record<string, string | undefined> = {};
  const { tagPos = [], nextTagPos = 0 } = view.structure?.tags ?? {};
  for (const { tag, start, len } of tagPos.slice(0, nextTagPos)) {
    const name = dictionary.tagToSimple[tag]?.name;
    if (name !== undefined) fields[name] ??= bytes.getBuffer(start, start + len).toString();
  }
  if (Number(fields.CheckSum) !== view.checksum())
    throw new Error("a message has a wrong checksum");
  return fields;
}

function loadLibrary(): typeof JsPureFix {
  const require = createRequire(import.meta.url);
  let main: string;
  try {
    main = require.resolve("jspurefix");
  } catch {
    throw new Refusal(
      "--venue needs the FIX library, which is not installed with exdate: npm install jspurefix@5",
    );
  }
  // jspurefix depends on this polyfill, and leaves it to its user to load it.
  createRequire(main)("reflect-metadata");
  return require(main);
}
