import type { Host } from "@exdate/runtime";
import { MSG_TYPE, REPORT_TYPES, TAGS } from "../wire/dictionary.ts";
import type { Garbled } from "../wire/framing.ts";
import type { Fields, Message } from "../wire/message.ts";
import type { Connection } from "./connection.ts";
import { Heartbeats, LEAST_SILENCE_MS } from "./heartbeats.ts";
import { IncomingSequence } from "./incoming.ts";
import { ResendRequests } from "./resend-requests.ts";
import type { MaySend, Sender } from "./sender.ts";
import type { SequenceStore } from "./sequence-store.ts";
import type { SessionSettings } from "./settings.ts";
import type { MassCancel, Sequences } from "./tables.ts";
import { type Fault, fatalFaultOf, faultOf, loweringFault } from "./validation.ts";

const LOGOUT_WAIT_MS = 2000;
/** BusinessRejectReason (380). */
const UNSUPPORTED_MESSAGE_TYPE = "3";
/**
 * The session's own messages, and what venues broadcast: news, email, the status and definitions of
 * securities and trading sessions, XML, copies of trades, and types of their own.
 */
const NEEDS_NO_ANSWER = /^([0125ABCdfhn]|AE|U.*)$/;

/** What the application can use while the session is logged on, with no message missing. */
export interface Link {
  readonly sender: Sender;
  readonly heartbeats: Heartbeats;
}

/** What the session carries messages for. */
export interface Application {
  onLogon(): void;
  /** Gets reports in sequence, and resolves once they are durable. A crash may repeat them. */
  takeReports(messages: readonly Message[], store: SequenceStore): Promise<void>;
  maySend(request: MassCancel): Promise<MaySend>;
  /** Called several times a second, and after every batch of messages. */
  advance(link: Link | undefined): Promise<void>;
}

interface Parts {
  readonly connection: Connection;
  readonly store: SequenceStore;
  readonly sender: Sender;
  readonly application: Application;
  readonly settings: SessionSettings;
  readonly log: Host["log"];
}

/**
 * The FIX 4.4 session protocol, as an initiator, over one connection. It takes one step at a time.
 * Numbers such as 2c are those of the FIX Session Layer Test Cases.
 */
export class Session {
  readonly #parts: Parts;
  readonly #heartbeats: Heartbeats;
  readonly #resendRequests: ResendRequests;
  readonly #timeoutMs: number;
  #incoming: IncomingSequence;
  /** The reports that are in sequence and not yet durable. */
  readonly #reports: Message[] = [];
  #savedNextIn: number;
  #isResetting: boolean;
  #isLoggedOn = false;
  #isLoggingOut = false;
  /** Why the session ends, once what came before is durable. */
  #ending: string | undefined;

  constructor(parts: Parts, { nextIn, isResetting = false }: Sequences) {
    this.#parts = parts;
    this.#timeoutMs = Math.max(parts.settings.timeoutMs, LEAST_SILENCE_MS);
    this.#heartbeats = new Heartbeats(parts.sender, parts.settings.heartbeatMs);
    this.#resendRequests = new ResendRequests(parts.sender, this.#timeoutMs);
    this.#incoming = new IncomingSequence(nextIn);
    this.#savedNextIn = nextIn;
    this.#isResetting = isResetting;
  }

  /** Logs on, and logs out at the signal. Throws if the session ends in any other way. */
  async run(stop: AbortSignal): Promise<void> {
    const { application, sender } = this.#parts;
    await this.#logOn();
    const logonDeadline = performance.now() + this.#timeoutMs;
    while (!stop.aborted) {
      await this.#receive();
      if (this.#ending !== undefined) throw new Error(this.#ending);
      if (this.#isLoggedOn) await this.#keepUp();
      else if (performance.now() > logonDeadline) throw new Error("the logon got no answer");
      const isReady = this.#isLoggedOn && !this.#isResetting && !this.#incoming.hasGap;
      await application.advance(isReady ? { sender, heartbeats: this.#heartbeats } : undefined);
    }
    if (!this.#isLoggedOn) return;
    await this.#logOut();
    const deadline = performance.now() + LOGOUT_WAIT_MS;
    while (this.#ending === undefined && performance.now() < deadline) await this.#receive();
  }

  #logOn(): Promise<void> {
    const { heartbeatMs, username, password } = this.#parts.settings;
    return this.#parts.sender.send(MSG_TYPE.logon, {
      EncryptMethod: "0",
      HeartBtInt: String(heartbeatMs / 1000),
      ResetSeqNumFlag: this.#isResetting ? "Y" : undefined,
      Username: username,
      Password: password,
    });
  }

  async #logOut(text?: string): Promise<void> {
    if (this.#isLoggingOut) return;
    this.#isLoggingOut = true;
    await this.#parts.sender.send(MSG_TYPE.logout, { Text: text });
  }

  async #keepUp(): Promise<void> {
    await this.#resendRequests.closeGap(this.#incoming);
    // The answer shows that the venue has taken our Logon, whether or not it replies to that too.
    if (this.#isResetting) await this.#heartbeats.test();
    await this.#heartbeats.keepAlive();
  }

  async #receive(): Promise<void> {
    for (const { frame, receivedAt } of await this.#parts.connection.receive()) {
      if (this.#ending !== undefined) break;
      if ("garbled" in frame) this.#onGarbled(frame);
      else await this.#onMessage(frame, receivedAt);
    }
    await this.#commit();
  }

  /** The incoming number moves in the store only after the reports are durable. */
  async #commit(): Promise<void> {
    const { application, store } = this.#parts;
    if (this.#reports.length > 0) await application.takeReports(this.#reports.splice(0), store);
    if (this.#incoming.next === this.#savedNextIn) return;
    await store.saveNextIn(this.#incoming.next);
    this.#savedNextIn = this.#incoming.next;
  }

  /** 2d: it is ignored. The next message shows the gap, and a resend fills it. */
  #onGarbled(frame: Garbled): void {
    this.#parts.log.warn({ reason: frame.garbled }, "ignoring a garbled message from the venue");
    this.#incoming.noteMissed(frame);
    this.#resendRequests.askAgain();
    if (!this.#isLoggedOn && frame.MsgType === MSG_TYPE.logon)
      this.#ending = `the venue's Logon is garbled: ${frame.garbled}`;
  }

  async #onMessage(message: Message, receivedAt: number): Promise<void> {
    this.#heartbeats.onMessage();
    const state = { isLoggedOn: this.#isLoggedOn, receivedAt };
    const fatal = fatalFaultOf(message, this.#parts.settings, state);
    if (fatal !== undefined) return this.#endWith(fatal, message);

    const { MsgType: type, GapFillFlag, PossDupFlag } = message;
    const isSound = faultOf(message) === undefined;
    if (type === MSG_TYPE.logon && PossDupFlag !== "Y") await this.#followReset(message);
    if (type === MSG_TYPE.sequenceReset && GapFillFlag !== "Y" && isSound) {
      await this.#onSequenceReset(message);
    } else if (Number(message.MsgSeqNum) < this.#incoming.next) {
      await this.#onNumberTooLow(message);
    } else {
      if (isSound) await this.#answerAtOnce(message);
      this.#incoming.add(message);
    }
    for (let next = this.#incoming.take(); next !== undefined; next = this.#incoming.take())
      await this.#takeInTurn(next);
  }

  /** A Logon may ask for a reset of both sequences, or answer ours, at any time. */
  async #followReset({ ResetSeqNumFlag, MsgSeqNum }: Message): Promise<void> {
    // Some venues leave the flag out of their answer.
    if (ResetSeqNumFlag === "Y" || (this.#isResetting && Number(MsgSeqNum) === 1)) {
      await this.#commit();
      const mayLoseMessages = !this.#isLoggedOn || this.#incoming.hasGap;
      this.#incoming = new IncomingSequence(1);
      this.#savedNextIn = 0;
      if (!this.#isResetting) return this.#resetAsAsked(mayLoseMessages);
    }
    await this.#endReset();
  }

  async #resetAsAsked(mayLoseMessages: boolean): Promise<void> {
    this.#parts.log.info("the venue has reset the sequence numbers");
    await this.#parts.store.reset({ mayLoseMessages });
    this.#isResetting = true;
    this.#heartbeats.forgetTests();
    await this.#logOn();
  }

  async #endReset(): Promise<void> {
    if (this.#isResetting) await this.#parts.store.endReset();
    this.#isResetting = false;
  }

  /** 11: outside a gap fill, a SequenceReset counts whatever its own number. */
  async #onSequenceReset(message: Message): Promise<void> {
    const { next, hasGap } = this.#incoming;
    const newNext = Number(message.NewSeqNo);
    if (newNext < next) return this.#reject(message, loweringFault(message));
    if (newNext > next && (hasGap || Number(message.MsgSeqNum) !== next))
      await this.#noteLoss(`the venue skipped messages ${next} to ${newNext - 1}`);
    await this.#skipTo(newNext);
  }

  /** 2c, 2e, 10c, 10d */
  async #onNumberTooLow(message: Message): Promise<void> {
    const { next } = this.#incoming;
    if (message.MsgType === MSG_TYPE.logout) return this.#answerAtOnce(message);
    if (message.PossDupFlag === "Y") {
      // We ran ahead of the resend with messages that had waited, so its gap fill is of no use.
      if (Number(message.NewSeqNo) > next) this.#resendRequests.askAgain();
      return;
    }
    const number = Number(message.MsgSeqNum);
    await this.#endWith({ text: `MsgSeqNum too low, expecting ${next} but received ${number}` });
    if (number === 1) this.#ending += "; if the venue starts again from 1, add reset= to --venue";
  }

  /** The session's own messages are never resent, so they act even from beyond a gap. */
  async #answerAtOnce(message: Message): Promise<void> {
    const { sender } = this.#parts;
    switch (message.MsgType) {
      case MSG_TYPE.logon:
        return this.#onLogon(message);
      case MSG_TYPE.heartbeat:
        if (this.#heartbeats.onHeartbeat(message.TestReqID)) await this.#endReset();
        return;
      case MSG_TYPE.testRequest:
        return sender.send(MSG_TYPE.heartbeat, { TestReqID: message.TestReqID });
      case MSG_TYPE.resendRequest:
        // 20: a venue that waits for a resend may have passed over our own request.
        this.#resendRequests.askAgain();
        return this.#resend(Number(message.BeginSeqNo), Number(message.EndSeqNo) || Infinity);
      case MSG_TYPE.logout:
        this.#ending = `the venue logged out${message.Text ? `: ${message.Text}` : ""}`;
        if (this.#isLoggedOn) await this.#logOut();
    }
  }

  async #onLogon({ NextExpectedMsgSeqNum, ResetSeqNumFlag }: Message): Promise<void> {
    if (this.#isLoggedOn) return;
    this.#isLoggedOn = true;
    this.#parts.application.onLogon();
    // A venue that gives this number sends no ResendRequest for what it has missed.
    if (NextExpectedMsgSeqNum !== undefined && ResetSeqNumFlag !== "Y")
      await this.#resend(Number(NextExpectedMsgSeqNum), Infinity);
  }

  #resend(first: number, last: number): Promise<void> {
    const { sender, application } = this.#parts;
    return sender.resend(first, last, (request) => application.maySend(request));
  }

  async #takeInTurn(message: Message): Promise<void> {
    const { MsgType: type = "", MsgSeqNum } = message;
    const fault = faultOf(message);
    if (fault !== undefined) {
      await this.#reject(message, fault);
      if (REPORT_TYPES.has(type))
        await this.#noteLoss(`the venue's message ${MsgSeqNum} cannot be read: ${fault.text}`);
    } else if (REPORT_TYPES.has(type)) {
      this.#reports.push(message);
    } else if (type === MSG_TYPE.sequenceReset) {
      await this.#skipTo(Number(message.NewSeqNo));
    } else if (!NEEDS_NO_ANSWER.test(type)) {
      // 2r
      const body = { ...referenceTo(message), BusinessRejectReason: UNSUPPORTED_MESSAGE_TYPE };
      await this.#parts.sender.send(MSG_TYPE.businessMessageReject, body);
    }
  }

  async #skipTo(next: number): Promise<void> {
    const { reports, lost } = this.#incoming.skipTo(next);
    for (const report of reports) await this.#takeInTurn(report);
    if (lost.length > 0)
      await this.#noteLoss(`message ${lost[0]} was a report, and the venue did not resend it`);
  }

  #noteLoss(detail: string): Promise<void> {
    this.#parts.log.warn({ detail }, "a report from the venue may be lost");
    return this.#parts.store.addDoubt({ cause: "disconnected", detail });
  }

  #reject(message: Message, { text, reason, field }: Fault): Promise<void> {
    this.#parts.log.error({ ...referenceTo(message), text }, "rejecting a message from the venue");
    return this.#parts.sender.send(MSG_TYPE.reject, {
      ...referenceTo(message),
      RefTagID: field && String(TAGS[field]),
      SessionRejectReason: reason,
      Text: text,
    });
  }

  /** The standard counts the message's number. We do not, so that the next logon asks for it. */
  async #endWith(fault: Fault, message?: Message): Promise<void> {
    this.#ending = fault.text;
    if (message !== undefined && fault.reason !== undefined) await this.#reject(message, fault);
    await this.#logOut(fault.text);
  }
}

function referenceTo({ MsgSeqNum, MsgType = "" }: Message): Fields {
  return { RefSeqNum: MsgSeqNum, RefMsgType: /^\w+$/.test(MsgType) ? MsgType : undefined };
}
