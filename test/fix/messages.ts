// What a venue says, written by hand with "|" between the fields. In a script, the venue puts the
// mass cancel's ClOrdID in place of $ID, and its MsgSeqNum in place of $NUMBER.

type Tags = Record<number, string | number | undefined>;

function messageOf(type: string, tags: Tags) {
  const given = Object.entries(tags).filter(([, value]) => value !== undefined);
  return [`35=${type}`, ...given.map((field) => field.join("="))].join("|");
}

/** An ExecutionReport on a made-up order to buy 7 of FT1's December 10.00 call at 2.50. */
export function execution(orderId: string, changes: Tags) {
  const series = { 55: "FT1", 541: "20211217", 201: 1, 202: "10.00" };
  const order = { 37: orderId, 11: `own-${orderId}`, 54: 1, 38: 7, 44: "2.50", 59: 1 };
  return messageOf("8", { ...series, ...order, 17: "e", 6: 0, 14: 0, 151: 7, ...changes });
}

export function cancelled(orderId: string, changes: Tags = {}) {
  return execution(orderId, { 150: 4, 39: 4, 151: 0, ...changes });
}

export function massCancelReport(count: number | undefined, changes: Tags = {}) {
  return messageOf("r", { 11: "$ID", 37: "mass", 530: 1, 531: 1, 533: count, ...changes });
}

export function cancelReject(orderId: string, changes: Tags = {}) {
  const ids = { 37: orderId, 11: "$ID", 41: `own-${orderId}` };
  return messageOf("9", { ...ids, 39: 0, 434: 1, 102: 2, ...changes });
}

export function timestamp(at = Date.now()) {
  return new Date(at).toISOString().replaceAll("-", "").replace("T", "-").slice(0, -1);
}

/** Puts BeginString, BodyLength and CheckSum around the fields. */
export function framed(fields: string, beginString = "FIX.4.4") {
  const body = `${fields}|`.replaceAll("|", "\u0001");
  const head = Buffer.from(`8=${beginString}\u00019=${Buffer.byteLength(body)}\u0001${body}`);
  const sum = head.reduce((total, byte) => total + byte, 0) % 256;
  return Buffer.concat([head, Buffer.from(`10=${String(sum).padStart(3, "0")}\u0001`)]);
}
