export {
  documentText,
  draftDocument,
  type ReadOptions,
  readAll,
  readDocument,
} from "./document.ts";
export { draftHint, UnfinishedReading } from "./draft.ts";
export { keptDocument, type Original } from "./kept-document.ts";
export { LIMITS as DOCUMENT_LIMITS } from "./limits.ts";
