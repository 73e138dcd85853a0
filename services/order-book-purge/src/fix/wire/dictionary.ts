// The part of FIX 4.4 that a purge uses. A test compares it with QuickFIX/J's dictionary.

export const BEGIN_STRING = "FIX.4.4";

/** The field delimiter. */
export const SOH = "\u0001";

export const MSG_TYPE = {
  heartbeat: "0",
  testRequest: "1",
  resendRequest: "2",
  reject: "3",
  sequenceReset: "4",
  logout: "5",
  executionReport: "8",
  orderCancelReject: "9",
  logon: "A",
  businessMessageReject: "j",
  orderMassCancelRequest: "q",
  orderMassCancelReport: "r",
} as const;
export type MsgType = (typeof MSG_TYPE)[keyof typeof MSG_TYPE];

/** Every message type of FIX 4.4. Those that start with U are a venue's own. */
export const VALID_MSG_TYPE = /^([0-9A-HJ-NP-TV-Za-z]|A[A-Z]|B[A-H]|U.*)$/;

/** The messages that can tell what became of a mass cancel or of an order. */
export const REPORT_TYPES: ReadonlySet<string | undefined> = new Set([
  MSG_TYPE.reject,
  MSG_TYPE.executionReport,
  MSG_TYPE.orderCancelReject,
  MSG_TYPE.businessMessageReject,
  MSG_TYPE.orderMassCancelReport,
]);

export const TAGS = {
  Account: 1,
  BeginSeqNo: 7,
  BeginString: 8,
  ClOrdID: 11,
  CumQty: 14,
  EndSeqNo: 16,
  MsgSeqNum: 34,
  MsgType: 35,
  NewSeqNo: 36,
  OrderID: 37,
  OrderQty: 38,
  OrdStatus: 39,
  OrdType: 40,
  OrigClOrdID: 41,
  PossDupFlag: 43,
  Price: 44,
  RefSeqNum: 45,
  SecurityID: 48,
  SenderCompID: 49,
  SendingTime: 52,
  Side: 54,
  Symbol: 55,
  TargetCompID: 56,
  Text: 58,
  TimeInForce: 59,
  TransactTime: 60,
  PossResend: 97,
  EncryptMethod: 98,
  StopPx: 99,
  CxlRejReason: 102,
  OrdRejReason: 103,
  HeartBtInt: 108,
  TestReqID: 112,
  OrigSendingTime: 122,
  GapFillFlag: 123,
  ResetSeqNumFlag: 141,
  ExecType: 150,
  LeavesQty: 151,
  MaturityMonthYear: 200,
  PutOrCall: 201,
  StrikePrice: 202,
  RefTagID: 371,
  RefMsgType: 372,
  SessionRejectReason: 373,
  BusinessRejectRefID: 379,
  BusinessRejectReason: 380,
  MultiLegReportingType: 442,
  CFICode: 461,
  MassCancelRequestType: 530,
  MassCancelResponse: 531,
  MassCancelRejectReason: 532,
  TotalAffectedOrders: 533,
  NoAffectedOrders: 534,
  MaturityDate: 541,
  Username: 553,
  Password: 554,
  NextExpectedMsgSeqNum: 789,
} as const;
export type FieldName = keyof typeof TAGS;

/** Of the group NoLegs (555). Each is named after the same field of an outright order. */
export const LEG_TAGS = {
  Symbol: 600,
  SecurityID: 602,
  CFICode: 608,
  MaturityMonthYear: 610,
  MaturityDate: 611,
  StrikePrice: 612,
  RatioQty: 623,
  Side: 624,
  Qty: 687,
} as const;
export type LegFieldName = keyof typeof LEG_TAGS;

/** A data field may hold any byte, SOH included. By its tag, the tag that gives its length. */
export const LENGTH_TAGS: ReadonlyMap<number, number> = new Map([
  [89, 93],
  ...[91, 96, 213, 349, 351, 353, 355, 357, 359, 361, 363, 365, 446, 619, 622].map(
    (tag): [number, number] => [tag, tag - 1],
  ),
]);

/** MassCancelRequestType (530), and the MassCancelResponse (531) that accepts it. */
export const CANCEL_ORDERS_FOR_A_SECURITY = "1";
