import { join } from "node:path";
import {
  finalNoticeHtml,
  finalNoticeJson,
  finalNoticePdf,
  type Letterhead,
  positionsCsv,
  seriesCsv,
} from "@exdate/formats/final-notice";
import type { ActionStatus, FinalNotice, PositionsAdjusted } from "@exdate/schemas";
import type { OutputFiles } from "./output-files.ts";

export interface NoticeOptions extends Letterhead {
  readonly pdf?: boolean | undefined;
}

interface Place {
  readonly action: ActionStatus;
  readonly folder: string;
}

export interface NoticeFiles {
  /** The latest version has the plain names, and an earlier one stays beside it. */
  add(notice: FinalNotice, place: Place): Promise<void>;
  addPositions(positions: PositionsAdjusted, place: Place): void;
}

export function noticeFiles(files: OutputFiles, options: NoticeOptions): NoticeFiles {
  // Only a version that has a successor is kept in memory, for it to say what changed.
  const superseded = new Map<string, FinalNotice>();
  return {
    async add(notice, { action, folder }) {
      const isLatest = notice.version === action.publishedVersion;
      const path = (name: string, extension: string): string =>
        join(folder, `${name}${isLatest ? "" : `.v${notice.version}`}.${extension}`);
      const presentation = { ...options, corrected: superseded.get(action.actionId) };
      if (isLatest) superseded.delete(action.actionId);
      else superseded.set(action.actionId, notice);

      files.append(path("final-notice", "json"), finalNoticeJson(notice));
      files.append(path("final-notice", "html"), finalNoticeHtml(notice, presentation));
      files.append(path("series", "csv"), seriesCsv(notice));
      if (options.pdf)
        files.append(path("final-notice", "pdf"), await finalNoticePdf(notice, presentation));
    },

    addPositions(adjusted, { action, folder }) {
      if (adjusted.version === action.publishedVersion)
        files.append(join(folder, "new-positions.csv"), positionsCsv(adjusted));
    },
  };
}
