import { createHash } from "node:crypto";
import { Refusal } from "@exdate/domain";
import { type Bus, decode, type Message, publish, readEvents } from "@exdate/runtime";
import { type DeadLetter, TOPICS, type Topic } from "@exdate/schemas";
import { withTopics } from "../../engine/connect.ts";
import type { RuntimeFlags } from "../../options/runtime.ts";
import { print, printJson } from "../../terminal/output.ts";
import { renderTable } from "../../terminal/table.ts";

export interface ListFlags extends RuntimeFlags {
  readonly json?: boolean;
}

const ID_LENGTH = 10;
const COLUMNS = ["Id", "Time", "Service", "Topic", "Position", "Reason"];

type Letter = DeadLetter & { readonly id: string; readonly time: string | undefined };

export function listDeadLetters(flags: ListFlags): Promise<void> {
  return withTopics(flags, async ({ bus }) => {
    const letters = await readLetters(bus, (letter) =>
      flags.json ? letter : { ...letter, value: "" },
    );
    if (flags.json) return printJson(letters);
    const rows = letters.map((each) => [
      each.id,
      each.time ?? "",
      each.service,
      each.topic,
      each.position,
      each.reason,
    ]);
    print(rows.length === 0 ? "There are no dead letters." : renderTable(COLUMNS, rows));
  });
}

export function resendDeadLetters(ids: readonly string[], flags: RuntimeFlags): Promise<void> {
  return withTopics(flags, async ({ bus }) => {
    const letters = await readLetters(bus, (letter) =>
      ids.includes(letter.id) ? letter : undefined,
    );
    const unknown = ids.filter((id) => !letters.some((letter) => letter.id === id));
    if (unknown.length > 0) {
      throw new Refusal(
        `no dead letter has the id ${unknown.join(", ")}, so nothing was sent: see \`exdate dead-letters list\``,
      );
    }
    for (const { letter, message } of letters.map((letter) => ({
      letter,
      message: originalOf(letter),
    }))) {
      const decoded = message.value.length > bus.maxMessageBytes ? decode(message) : undefined;
      // An event that came in parts is kept whole in its letter, and must be cut up again.
      await (decoded?.kind === "event" ? publish(bus, [decoded.event]) : bus.send([message]));
      print(`${letter.id}: sent again on ${letter.topic}`);
    }
  });
}

/** Oldest first, each once. */
async function readLetters(
  bus: Bus,
  keep: (letter: Letter) => Letter | undefined,
): Promise<Letter[]> {
  const letters = new Map<string, Letter>();
  for await (const event of readEvents(bus, ["dead-lettered"])) {
    const id = createHash("sha256").update(event.id).digest("hex").slice(0, ID_LENGTH);
    const letter = keep({ id, time: event.time, ...event.data });
    if (letter !== undefined && !letters.has(id)) letters.set(id, letter);
  }
  return [...letters.values()].sort((a, b) => Date.parse(a.time ?? "") - Date.parse(b.time ?? ""));
}

function originalOf({ id, topic, key, headers, value }: Letter): Message {
  if (!Object.hasOwn(TOPICS, topic) || topic === "changelog" || topic === "generations") {
    throw new Refusal(
      `${id} names ${JSON.stringify(topic)}, which no service reads, so nothing was sent`,
    );
  }
  return {
    topic: topic as Topic,
    key: key && Buffer.from(key, "base64").toString(),
    headers,
    value: Buffer.from(value, "base64"),
  };
}
