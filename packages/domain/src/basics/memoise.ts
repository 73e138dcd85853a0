import { isSameData } from "./same-data.ts";

/** Room for every strike and price of a large chain. */
const MOST_KEPT = 50_000;
const MOST_RECORDS_KEPT = 5000;

/**
 * Remembers a pure function's results. By default the argument itself is the key; for a record,
 * give `BY_CONTENT`.
 */
export function memoise<Input, Result>(
  compute: (input: Input) => Result,
  {
    keyOf,
    mostKept = MOST_KEPT,
  }: { readonly keyOf?: (input: Input) => string; readonly mostKept?: number } = {},
): (input: Input) => Result {
  const known = new Map<unknown, Result>();
  return (input) => {
    const key = keyOf === undefined ? input : keyOf(input);
    const remembered = known.get(key);
    if (remembered !== undefined || known.has(key)) return remembered as Result;
    if (known.size === mostKept) known.clear();
    const result = compute(input);
    known.set(key, result);
    return result;
  };
}

/** For small records, of which many actions have equal ones. */
export const BY_CONTENT = { keyOf: JSON.stringify, mostKept: MOST_RECORDS_KEPT };

/**
 * Remembers a pure function's latest result for each subject, such as a notice. It is for what the
 * lifecycle works out again at each move, although it has seldom changed.
 */
export function memoiseLatest<Input, Result>(
  subjectOf: (input: Input) => string,
  compute: (input: Input) => Result,
): (input: Input) => Result {
  const latest = new Map<string, { readonly input: Input; readonly result: Result }>();
  return (input) => {
    const subject = subjectOf(input);
    const known = latest.get(subject);
    if (known !== undefined && isSameData(known.input, input)) return known.result;
    if (latest.size === MOST_RECORDS_KEPT) latest.clear();
    const result = compute(input);
    latest.set(subject, { input, result });
    return result;
  };
}
