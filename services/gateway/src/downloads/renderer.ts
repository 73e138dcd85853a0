import type { Letterhead } from "@exdate/formats/final-notice";
import { type RowTexts, threadPool } from "@exdate/runtime";
import type { Api } from "../http/api.ts";
import { ApiProblem } from "../http/problems.ts";
import { keyOf } from "../keys.ts";
import type { Context, Reader } from "../settings.ts";
import { POSITION_TALLIES } from "../tables.ts";
import { publishedHeads } from "../views/notices.ts";
import { paymentHeads } from "../views/payments.ts";
import type { DownloadJob, Rendered } from "./download-thread.ts";
import { type Download, render } from "./render.ts";

const MAX_KEPT_BYTES = 128 * 1024 * 1024;
/** Up to this many rows, a file takes less time to make than a thread takes to start. */
const FEW_ROWS = 500;
/** The second serves others while one long PDF is made. Each holds a whole notice in memory. */
const THREADS = 2;
const MAX_IN_LINE = 500;

/** A bundle entry of its own, so that a build leaves it beside this module. */
const ENTRY = new URL("./download-thread.js", import.meta.url);
const inThread = threadPool<DownloadJob, RowTexts, Rendered>(ENTRY, THREADS);

interface Rendering {
  readonly file: Promise<Buffer>;
  /** 0 until it is done. */
  size: number;
}

export function letterheadOf({ host, settings }: Context): Letterhead {
  return { issuer: settings.issuer, isRehearsal: host.clock.kind === "rehearsal" };
}

/** Makes a large file in another thread, so that the server goes on answering meanwhile. */
export function renderer(api: Api, context: Context): (download: Download) => Promise<Buffer> {
  const { host } = context;
  const closing = new AbortController();
  api.addHook("onClose", async () =>
    closing.abort(new ApiProblem("unavailable", "The server is stopping.")),
  );
  let inLine = 0;

  async function renderAside(job: DownloadJob): Promise<Uint8Array> {
    if (inLine === MAX_IN_LINE)
      throw new ApiProblem("unavailable", "Many large files are being made. Ask again shortly.");
    inLine++;
    const rendered = await inThread(job, host.rowTexts, closing.signal).finally(() => inLine--);
    if (rendered instanceof Uint8Array) return rendered;
    throw new ApiProblem(rendered.code, rendered.message);
  }

  return keepingNotices(async (download) => {
    const letterhead = letterheadOf(context);
    const { buffer, byteOffset, length } = (await isLarge(host, download))
      ? await renderAside({ download, letterhead })
      : await render(host, download, letterhead);
    return Buffer.from(buffer, byteOffset, length);
  });
}

/** By the whole action's rows, whatever the filter: each page that holds a wanted one is parsed. */
async function isLarge(host: Reader, { kind, status }: Download): Promise<boolean> {
  const { isin, actionId } = status;
  const versions = (await publishedHeads(host, status)).map(({ results }) => results);
  const hasManySeries = versions.some(({ seriesCount }) => seriesCount > FEW_ROWS);
  if (kind === "final-notice") return hasManySeries;
  if (kind === "statement" && hasManySeries) return true;
  const share = host.rows(isin);
  const payments = await paymentHeads(share, actionId);
  if (payments.some(({ pageSizes }) => pageSizes.length > 1)) return true;
  const positions = await share.get(
    POSITION_TALLIES,
    keyOf(actionId, versions.at(-1)?.version ?? 0),
  );
  return (positions?.length ?? 0) > 1;
}

/**
 * Every member downloads a notice at once, and a published version never changes, so each is
 * rendered only once.
 */
function keepingNotices(
  make: (download: Download) => Promise<Buffer>,
): (download: Download) => Promise<Buffer> {
  const kept = new Map<string, Rendering>();

  function dropOldest(): void {
    let size = [...kept.values()].reduce((sum, rendering) => sum + rendering.size, 0);
    for (const [key, rendering] of kept) {
      if (size <= MAX_KEPT_BYTES) return;
      kept.delete(key);
      size -= rendering.size;
    }
  }

  return async (download) => {
    if (download.kind !== "final-notice") return make(download);
    const key = keyOf(download.status.actionId, download.results.version, download.format);
    const rendering = kept.get(key) ?? { file: make(download), size: 0 };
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
