import { fingerprint, needsPerson, Refusal } from "@exdate/domain";
import {
  documentText,
  draftDocument,
  keptDocument,
  readAll,
  UnfinishedReading,
} from "@exdate/formats/announcement";
import type { Host } from "@exdate/runtime";
import type { Draft, Reading, Source } from "@exdate/schemas";
import type { AnnouncementReceipt } from "@exdate/schemas/api";
import type { Upload } from "../http/bodies.ts";
import { ApiProblem } from "../http/problems.ts";
import type { Context } from "../settings.ts";
import { OVERVIEW } from "../tables.ts";
import { checkReadings } from "../views/checks.ts";
import { actionsOfShare } from "../views/lists.ts";
import { eventBy, hashOfBytes, type Sender } from "./identity.ts";
import { catchUp, pollFor } from "./waiting.ts";

export const UNNAMED_FILE = "the document";

export async function rehearseDocument(
  context: Context,
  upload: Upload,
): Promise<AnnouncementReceipt> {
  const receipt = await read(context, upload);
  const { reading, complete } = receipt;
  const needsDraft = needsPerson(reading) || (reading.kind === "announced" && !complete);
  return {
    ...receipt,
    dryRun: true,
    draft: needsDraft ? await draftOf(context, upload) : undefined,
    sourceText: await documentText(upload.bytes, { file: upload.file }),
  };
}

/**
 * Without a key the event is new each time: the workflow knows a notice by its content, and adjusts
 * once. `typedFrom` is a document that a person completed or corrected to make the upload.
 */
export async function submitDocument(
  context: Context,
  sender: Sender,
  upload: Upload,
  typedFrom?: Upload,
): Promise<AnnouncementReceipt> {
  const { host } = context;
  const receipt = await read(context, upload);
  const { reading, readings = [reading] } = receipt;
  const eventId = await sender.idFor(hashOfBytes(upload.bytes));
  const kept = [typedFrom ?? [], upload].flat().map((each, index) => {
    const name = each.file === UNNAMED_FILE ? undefined : each.file;
    const original = { name, bytes: each.bytes, typed: each === typedFrom || undefined };
    const data = keptDocument(original, readings);
    return eventBy(host, sender, "document-kept", `${eventId}/kept/${index}`, data);
  });
  await host.publish([
    ...kept,
    ...readings.map((each, index) =>
      eventBy(
        host,
        sender,
        each.kind,
        each === reading ? eventId : `${eventId}/${index}`,
        each.data,
      ),
    ),
  ]);
  const makesAction =
    receipt.complete !== undefined || reading.kind === "announced" || receipt.concerns.length > 0;
  const actionId = await (makesAction
    ? pollFor(context, () => actionOf(host, reading))
    : actionOf(host, reading));
  await catchUp(context);
  return { ...receipt, eventId, actionId };
}

async function read(context: Context, { file, bytes }: Upload): Promise<AnnouncementReceipt> {
  const all = await readAll(bytes, { file, markets: context.settings.markets }).catch(
    async (error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      const draft =
        error instanceof UnfinishedReading ? error.draft : await draftOf(context, { file, bytes });
      throw new ApiProblem("input-refused", error.message, [...error.problems], draft);
    },
  );
  const reading = all.find(({ kind }) => kind === "announced") ?? all[0];
  if (reading === undefined) throw new Refusal({ file, message: "the file holds no message" });
  const warnings = all.flatMap(({ kind, data }) =>
    kind === "withdrawn" ? [] : (data.warnings ?? []),
  );
  const readings = all.length > 1 ? all : undefined;
  return { dryRun: false, reading, readings, warnings, ...(await checkReadings(context, all)) };
}

/** Refuses broken JSON again, which needs no draft. */
function draftOf({ settings }: Context, { file, bytes }: Upload): Promise<Draft> {
  return draftDocument(bytes, { file, markets: settings.markets });
}

async function actionOf(host: Host, { kind, data }: Reading): Promise<string | undefined> {
  const contentOf = (message: object | undefined): string =>
    fingerprint({ ...message, warnings: undefined });
  const isIt = ({ notice, announcement, advice }: Source): boolean =>
    notice === data.notice &&
    (kind === "withdrawn" || contentOf(announcement ?? advice) === contentOf(data));
  const actions = (await actionsOfShare(host.rows(OVERVIEW), data.isin)).map(
    ({ status }) => status,
  );
  const candidates = actions.filter(({ sources }) => sources.some(isIt));
  // Where two actions proved to be one, the withdrawn one also holds the source.
  return (candidates.find(({ state }) => state !== "withdrawn") ?? candidates[0])?.actionId;
}
