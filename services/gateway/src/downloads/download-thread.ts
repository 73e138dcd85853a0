import type { Letterhead } from "@exdate/formats/final-notice";
import { type RowTexts, rowsFrom, takeJobs } from "@exdate/runtime";
import { ApiProblem } from "../http/problems.ts";
import { type Download, render } from "./render.ts";

export interface DownloadJob {
  readonly download: Download;
  readonly letterhead: Letterhead;
}

/** An error loses its class between threads, so one that is for the caller comes back as data. */
export type Rendered = Uint8Array | Pick<ApiProblem, "code" | "message">;

takeJobs<DownloadJob, RowTexts, Rendered>(async ({ download, letterhead }, texts) => {
  const rows = (scope: string) => rowsFrom(texts, { service: "gateway", scope });
  try {
    return await render({ rows }, download, letterhead);
  } catch (error) {
    if (error instanceof ApiProblem) return { code: error.code, message: error.message };
    throw error;
  }
});
