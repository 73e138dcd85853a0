export { documentText, type ReadOptions, readDocument } from "./document.ts";
export { LIMITS as DOCUMENT_LIMITS } from "./limits.ts";
