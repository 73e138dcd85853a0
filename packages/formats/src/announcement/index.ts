export { documentText, type ReadOptions, readAll, readDocument } from "./document.ts";
export { LIMITS as DOCUMENT_LIMITS } from "./limits.ts";
