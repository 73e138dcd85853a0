import {
  BEGIN_STRING,
  type FieldName,
  MSG_TYPE,
  REPORT_TYPES,
  SOH,
  VALID_MSG_TYPE,
} from "../wire/dictionary.ts";
import { type Message, parseTimestamp } from "../wire/message.ts";
import type { SessionSettings } from "./settings.ts";

// Numbers such as 2i are those of the FIX Session Layer Test Cases. Only the fields that we read
// are checked, so that a venue's own tags and values never cost us a report.

/** SessionRejectReason (373). */
export const REJECT_REASON = {
  requiredTagMissing: "1",
  valueIsIncorrect: "5",
  incorrectDataFormat: "6",
  decryptionProblem: "7",
  compIdProblem: "9",
  sendingTimeAccuracy: "10",
  invalidMsgType: "11",
  tagAppearsMoreThanOnce: "13",
  valueIncludesDelimiter: "17",
} as const;

/** QuickFIX's default too. */
const MAX_CLOCK_DIFFERENCE_MS = 120_000;
const SEQUENCE_NUMBER = /^0*[1-9]\d{0,11}$/;

const REQUIRED: Readonly<Record<string, readonly FieldName[]>> = {
  [MSG_TYPE.testRequest]: ["TestReqID"],
  [MSG_TYPE.resendRequest]: ["BeginSeqNo", "EndSeqNo"],
  [MSG_TYPE.sequenceReset]: ["NewSeqNo"],
  [MSG_TYPE.orderMassCancelReport]: ["MassCancelResponse"],
  [MSG_TYPE.executionReport]: ["ExecType"],
};
const FORMATS: readonly [FieldName, RegExp][] = [
  ["BeginSeqNo", SEQUENCE_NUMBER],
  ["EndSeqNo", /^\d{1,12}$/],
  ["NewSeqNo", SEQUENCE_NUMBER],
  ["NextExpectedMsgSeqNum", SEQUENCE_NUMBER],
  ["GapFillFlag", /^[YN]$/],
  ["ResetSeqNumFlag", /^[YN]$/],
];

export interface Fault {
  readonly text: string;
  /** Without it, the standard asks for no Reject. */
  readonly reason?: string;
  readonly field?: FieldName;
}

/** What makes a message end the session, wherever it stands in the sequence. */
export function fatalFaultOf(
  message: Message,
  { sender, target }: SessionSettings,
  { isLoggedOn, receivedAt }: { isLoggedOn: boolean; receivedAt: number },
): Fault | undefined {
  const { BeginString, MsgType, MsgSeqNum = "", SendingTime, EncryptMethod = "0" } = message;
  // 2i
  if (BeginString !== BEGIN_STRING) return { text: `BeginString is not ${BEGIN_STRING}` };
  if (!SEQUENCE_NUMBER.test(MsgSeqNum)) return { text: "MsgSeqNum is not a sequence number" };
  // 2k
  if (message.SenderCompID !== target)
    return fault("SenderCompID", `is not ${target}`, REJECT_REASON.compIdProblem);
  if (message.TargetCompID !== sender)
    return fault("TargetCompID", `is not ${sender}`, REJECT_REASON.compIdProblem);
  // A Logout ends the session anyway, and its text says why.
  if (MsgType === MSG_TYPE.logout) return undefined;
  // 1Be
  if (!isLoggedOn && MsgType !== MSG_TYPE.logon) {
    const said = message.Text === undefined ? "" : `: ${JSON.stringify(message.Text)}`;
    return { text: `the first message is not a Logon${said}` };
  }
  // 2o
  if (Math.abs(parseTimestamp(SendingTime) - receivedAt) > MAX_CLOCK_DIFFERENCE_MS) {
    const problem = `${SendingTime} is over two minutes from our clock, in UTC`;
    return fault("SendingTime", problem, REJECT_REASON.sendingTimeAccuracy);
  }
  if (MsgType !== MSG_TYPE.logon) return undefined;
  // 17b, and 1Bd
  if (EncryptMethod !== "0")
    return fault("EncryptMethod", "is not 0", REJECT_REASON.decryptionProblem);
  return faultOf(message);
}

/** What gets a message rejected. Its number counts, and the session goes on. */
export function faultOf(message: Message): Fault | undefined {
  const { MsgType = "", repeated } = message;
  // 2q
  if (!VALID_MSG_TYPE.test(MsgType))
    return fault("MsgType", "is not valid", REJECT_REASON.invalidMsgType);
  // 14b, 14d
  const required: FieldName[] = ["SendingTime", ...(REQUIRED[MsgType] ?? [])];
  // 2g. QuickFIX does not ask it of a gap fill, which was never sent before.
  if (message.PossDupFlag === "Y" && MsgType !== MSG_TYPE.sequenceReset)
    required.push("OrigSendingTime");
  const missing = required.find((name) => message[name] === undefined);
  if (missing) return fault(missing, "is missing", REJECT_REASON.requiredTagMissing);
  // 14f
  const [malformed] =
    FORMATS.find(([name, format]) => message[name] && !format.test(message[name])) ??
    (Number.isNaN(parseTimestamp(message.SendingTime)) ? (["SendingTime"] as const) : []);
  if (malformed) return fault(malformed, "is malformed", REJECT_REASON.incorrectDataFormat);
  // 14h. Other messages have groups that repeat our fields.
  if (repeated && (REPORT_TYPES.has(MsgType) || MsgType in REQUIRED))
    return fault(repeated, "has two values", REJECT_REASON.tagAppearsMoreThanOnce);
  // 14k
  const [split] =
    Object.entries(message).find(([name, value]) => name !== "Text" && `${value}`.includes(SOH)) ??
    [];
  if (split) return fault(split as FieldName, "holds SOH", REJECT_REASON.valueIncludesDelimiter);
  return contradictionIn(message);
}

function contradictionIn(message: Message): Fault | undefined {
  const { MsgType, BeginSeqNo, EndSeqNo, NewSeqNo } = message;
  // 2f
  const isFromLater = parseTimestamp(message.OrigSendingTime) > parseTimestamp(message.SendingTime);
  if (isFromLater && message.PossDupFlag === "Y" && MsgType !== MSG_TYPE.sequenceReset)
    return fault("OrigSendingTime", "is after SendingTime", REJECT_REASON.sendingTimeAccuracy);
  // 14e
  if (Number(EndSeqNo) > 0 && Number(EndSeqNo) < Number(BeginSeqNo))
    return fault("EndSeqNo", "is below BeginSeqNo", REJECT_REASON.valueIsIncorrect);
  // 10e
  if (message.GapFillFlag === "Y" && Number(NewSeqNo) <= Number(message.MsgSeqNum))
    return loweringFault(message);
  return undefined;
}

/** 10e, 11c */
export function loweringFault({ NewSeqNo }: Message): Fault {
  return {
    text: `attempt to lower sequence number, invalid value NewSeqNo=${NewSeqNo}`,
    reason: REJECT_REASON.valueIsIncorrect,
    field: "NewSeqNo",
  };
}

function fault(field: FieldName, problem: string, reason: string): Fault {
  return { text: `${field} ${problem}`, reason, field };
}
