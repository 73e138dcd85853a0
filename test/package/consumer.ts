// Compiled and run against the installed package by .ci/package, so it keeps its types.
import assert from "node:assert/strict";
import * as client from "exdate/client";
import { computeRatio, POLICIES } from "exdate/domain";
import { Terms } from "exdate/schemas";

const terms: Terms = Terms.parse({ type: "special-dividend", ordinary: "0.30", special: "0.20" });
const options = { cumPrice: "10.45", currency: "EUR", policy: POLICIES.euronext };
const ratio: string = computeRatio(terms, options).ratio;
assert.equal(ratio, "0.98029557");
assert.ok(Object.keys(client).length > 0);

// @ts-expect-error An amount is never a number. Were the imports untyped, this line would fail the compilation.
export const untyped = () => computeRatio(terms, { ...options, cumPrice: 10.45 });
