import {
  finalNoticeHtml,
  finalNoticeJson,
  finalNoticePdf,
  type Letterhead,
  seriesCsv,
} from "@exdate/formats/final-notice";
import type { ActionStatus } from "@exdate/schemas";
import type { Results } from "@exdate/schemas/api";
import { keyOf } from "../keys.ts";
import type { Context } from "../settings.ts";
import { publishedHeads, wholeNotice } from "./notices.ts";

type Format = "json" | "html" | "pdf" | "csv";

const MAX_KEPT_BYTES = 128 * 1024 * 1024;

interface Rendering {
  readonly file: Promise<Buffer>;
  /** 0 until it is done. */
  size: number;
}

export function letterheadOf({ host, settings }: Context): Letterhead {
  return { issuer: settings.issuer, isRehearsal: host.clock.kind === "rehearsal" };
}

/**
 * Every member downloads a notice at once, and a published version never changes, so each is
 * rendered only once.
 */
export function noticeRenderer(
  context: Context,
): (status: ActionStatus, results: Results, format: Format) => Promise<Buffer> {
  const { host } = context;
  const kept = new Map<string, Rendering>();

  function dropOldest(): void {
    let size = [...kept.values()].reduce((sum, rendering) => sum + rendering.size, 0);
    for (const [key, rendering] of kept) {
      if (size <= MAX_KEPT_BYTES) return;
      kept.delete(key);
      size -= rendering.size;
    }
  }

  async function render(status: ActionStatus, results: Results, format: Format): Promise<Buffer> {
    const notice = await wholeNotice(host, status, results);
    if (format === "json") return Buffer.from(finalNoticeJson(notice));
    if (format === "csv") return Buffer.from(seriesCsv(notice));
    // Only the page and the PDF say what a correction changed, so only they need the earlier one.
    const heads = await publishedHeads(host, status);
    const before = heads.findLast((head) => head.results.version < results.version);
    const corrected = before && (await wholeNotice(host, status, before.results));
    const edition = format === "html" ? finalNoticeHtml : finalNoticePdf;
    return Buffer.from(await edition(notice, { ...letterheadOf(context), corrected }));
  }

  return async (status, results, format) => {
    const key = keyOf(status.actionId, results.version, format);
    const rendering = kept.get(key) ?? { file: render(status, results, format), size: 0 };
    kept.set(key, rendering);
    const file = await rendering.file.catch((error) => {
      kept.delete(key);
      throw error;
    });
    rendering.size = file.length;
    dropOldest();
    return file;
  };
}
