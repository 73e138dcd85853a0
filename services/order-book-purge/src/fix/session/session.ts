import type { FixSettings } from "../settings.ts";
import type { MassCancel } from "../tables.ts";
import { type Fields, MSG_TYPE } from "./codec.ts";
import type { Connection } from "./connection.ts";
import type { Ledger } from "./ledger.ts";
import type { Gate, Outbound } from "./outbound.ts";

/** How soon a new request is noticed. */
export const POLL_MS = 250;
const LOGOUT_WAIT_MS = 2000;
/**
 * In heartbeat intervals of silence: when to ask whether the venue is there, and when to give up.
 */
const TEST_AFTER = 1.5;
const GIVE_UP_AFTER = 3;
/**
 * The least silence that ends a connection, so that a short heartbeat interval survives a busy
 * moment.
 */
const LEAST_SILENCE_MS = 5000;

export interface Link {
  readonly connection: Connection;
  readonly ledger: Ledger;
  readonly outbound: Outbound;
}

/** What the session carries. */
export interface Application {
  onLogon(): void;
  /**
   * Resolves once the messages, which come in sequence, are durable. After a crash they may come
   * again.
   */
  take(messages: readonly Fields[], link: Link): Promise<void>;
  gateOf(request: MassCancel): Promise<Gate>;
  /** Called after each round. It gets the link only while logged on, with no message missing. */
  tend(link: Link | undefined): Promise<void>;
}

/**
 * The FIX 4.4 session protocol, as an initiator, over one connection. It takes one step at a time.
 */
export class Session {
  readonly #link: Link;
  readonly #settings: FixSettings;
  readonly #application: Application;
  #nextIn: number;
  #highestSeen = 0;
  /** The highest number seen when a resend was last asked for. */
  #resendCovers = 0;
  #loggedOn = false;
  #loggingOut = false;
  #tested = false;
  #heardAt = performance.now();
  /** When the logon or the resend that is awaited last made progress. */
  #advancedAt = performance.now();
  /** Why the session ends, once what came before is durable. */
  #ended: string | undefined;

  constructor(link: Link, settings: FixSettings, application: Application) {
    this.#link = link;
    this.#settings = settings;
    this.#application = application;
    this.#nextIn = link.ledger.opening.nextIn;
  }

  /** Logs on, and logs out at the signal. Throws if the session ends in any other way. */
  async run(stop: AbortSignal): Promise<void> {
    await this.#logOn();
    while (!stop.aborted) {
      await this.#receive();
      if (this.#ended !== undefined) throw new Error(this.#ended);
      await this.#keepAlive();
      await this.#application.tend(this.#isInStep() ? this.#link : undefined);
    }
    if (!this.#loggedOn) return;
    await this.#logOut();
    const deadline = performance.now() + LOGOUT_WAIT_MS;
    while (this.#ended === undefined && performance.now() < deadline) await this.#receive();
  }

  #isInStep(): boolean {
    return this.#loggedOn && this.#nextIn > this.#highestSeen;
  }

  #logOn(): Promise<void> {
    const { heartbeatMs, username, password, reset } = this.#settings;
    return this.#link.outbound.send(MSG_TYPE.logon, {
      EncryptMethod: 0,
      HeartBtInt: heartbeatMs / 1000,
      ResetSeqNumFlag:
        (reset !== undefined && this.#link.ledger.opening.nextOut === 1) || undefined,
      Username: username,
      Password: password,
    });
  }

  async #logOut(text?: string): Promise<void> {
    if (this.#loggingOut) return;
    this.#loggingOut = true;
    await this.#link.outbound.send(MSG_TYPE.logout, { Text: text });
  }

  async #receive(): Promise<void> {
    const before = this.#nextIn;
    const reports: Fields[] = [];
    for (const message of await this.#link.connection.receive(POLL_MS)) {
      this.#heardAt = performance.now();
      this.#tested = false;
      if (this.#ended === undefined && (await this.#admit(message))) reports.push(message);
    }
    if (this.#nextIn === before) return;
    if (reports.length > 0) await this.#application.take(reports, this.#link);
    await this.#link.ledger.expect(this.#nextIn);
    this.#advancedAt = performance.now();
  }

  /** Follows the session's rules, and says whether the message is one for the application. */
  async #admit(message: Fields): Promise<boolean> {
    const { MsgType: type, GapFillFlag, NewSeqNo, PossDupFlag } = message;
    const number = Number(message.MsgSeqNum);
    const fault = faultOf(message, this.#settings, this.#loggedOn);
    if (fault !== undefined) return this.#end(fault);
    if (type === MSG_TYPE.sequenceReset && (GapFillFlag !== "Y" || number === this.#nextIn)) {
      this.#nextIn = Math.max(Number(NewSeqNo), this.#nextIn + (GapFillFlag === "Y" ? 1 : 0));
      return false;
    }
    if (number < this.#nextIn && type !== MSG_TYPE.logout) {
      if (PossDupFlag === "Y") return false;
      return this.#end(`MsgSeqNum too low, expecting ${this.#nextIn} but received ${number}`);
    }

    // A message beyond a gap comes again with the resend, but the session's own are not resent, so
    // they act now.
    const isNext = number === this.#nextIn;
    if (isNext) this.#nextIn++;
    this.#highestSeen = Math.max(this.#highestSeen, number);
    return !(await this.#answer(message)) && isNext;
  }

  /** False if the message is not the session's own. */
  async #answer(message: Fields): Promise<boolean> {
    const { outbound } = this.#link;
    switch (message.MsgType) {
      case MSG_TYPE.logon:
        this.#loggedOn = true;
        this.#application.onLogon();
        return true;
      case MSG_TYPE.testRequest:
        await outbound.send(MSG_TYPE.heartbeat, { TestReqID: message.TestReqID });
        return true;
      case MSG_TYPE.resendRequest:
        await outbound.resend(
          Number(message.BeginSeqNo),
          Number(message.EndSeqNo) || Infinity,
          (request) => this.#application.gateOf(request),
        );
        return true;
      case MSG_TYPE.logout:
        this.#ended = `the venue logged out${message.Text === undefined ? "" : `: ${message.Text}`}`;
        if (this.#loggedOn) await this.#logOut();
        return true;
      default:
        return message.MsgType === MSG_TYPE.heartbeat || message.MsgType === MSG_TYPE.sequenceReset;
    }
  }

  async #end(fault: string): Promise<false> {
    this.#ended = fault;
    await this.#logOut(fault);
    return false;
  }

  async #keepAlive(): Promise<void> {
    const { outbound } = this.#link;
    const { heartbeatMs, timeoutMs } = this.#settings;
    const now = performance.now();
    if (this.#loggedOn && !this.#isInStep() && this.#nextIn > this.#resendCovers) {
      this.#resendCovers = this.#highestSeen;
      this.#advancedAt = now;
      await outbound.send(MSG_TYPE.resendRequest, { BeginSeqNo: this.#nextIn, EndSeqNo: 0 });
    }
    if (!this.#isInStep() && now - this.#advancedAt > Math.max(timeoutMs, LEAST_SILENCE_MS)) {
      throw new Error(
        this.#loggedOn
          ? `the venue did not resend message ${this.#nextIn}`
          : "the logon got no answer",
      );
    }
    if (!this.#loggedOn) return;
    const silentMs = now - this.#heardAt;
    if (this.#tested && silentMs > Math.max(GIVE_UP_AFTER * heartbeatMs, LEAST_SILENCE_MS)) {
      throw new Error("the venue's heartbeats have stopped");
    }
    if (!this.#tested && silentMs > TEST_AFTER * heartbeatMs) {
      this.#tested = true;
      await outbound.send(MSG_TYPE.testRequest, { TestReqID: String(Date.now()) });
    }
    if (now - outbound.lastSentAt() >= heartbeatMs - POLL_MS)
      await outbound.send(MSG_TYPE.heartbeat);
  }
}

/** What makes a message unfit for the session, apart from its place in the sequence. */
function faultOf(
  message: Fields,
  { sender, target }: FixSettings,
  loggedOn: boolean,
): string | undefined {
  const { BeginString, MsgType, SenderCompID, TargetCompID } = message;
  if (BeginString !== "FIX.4.4") return "BeginString is not FIX.4.4";
  if (SenderCompID !== target || TargetCompID !== sender)
    return "SenderCompID or TargetCompID is not this session's";
  if (!loggedOn && MsgType !== MSG_TYPE.logon && MsgType !== MSG_TYPE.logout)
    return "the first message is not a Logon";
  const numbers = ["MsgSeqNum"];
  if (MsgType === MSG_TYPE.sequenceReset) numbers.push("NewSeqNo");
  if (MsgType === MSG_TYPE.resendRequest) numbers.push("BeginSeqNo");
  const unfit = numbers.find((name) => !/^0*[1-9]\d{0,11}$/.test(message[name] ?? ""));
  return unfit && `${unfit} is not a sequence number`;
}
