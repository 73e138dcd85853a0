import {
  finalNoticeHtml,
  finalNoticeJson,
  finalNoticePdf,
  seriesCsv,
} from "@exdate/formats/final-notice";
import type { Host } from "@exdate/runtime";
import type { ActionStatus } from "@exdate/schemas";
import type { Results } from "@exdate/schemas/api";
import { keyOf } from "../keys.ts";
import { wholeNotice } from "./notices.ts";

export const FORMATS = {
  json: { type: "application/json", render: finalNoticeJson },
  html: { type: "text/html", render: finalNoticeHtml },
  pdf: { type: "application/pdf", render: finalNoticePdf },
  csv: { type: "text/csv", render: seriesCsv },
} as const;
export type Format = keyof typeof FORMATS;

const MAX_KEPT_BYTES = 128 * 1024 * 1024;

interface Rendering {
  readonly file: Promise<Buffer>;
  /** 0 until it is done. */
  size: number;
}

/**
 * Every member downloads a notice at once, and a published version never changes, so each is
 * rendered only once.
 */
export function noticeRenderer(
  host: Host,
): (status: ActionStatus, results: Results, format: Format) => Promise<Buffer> {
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
    return Buffer.from(await FORMATS[format].render(await wholeNotice(host, status, results)));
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
