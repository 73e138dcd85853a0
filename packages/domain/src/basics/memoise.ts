/** Room for every strike and price of a large chain. */
const MOST_KEPT = 50_000;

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

/**
 * For what the lifecycle works out again at each event on a share, although it has seldom changed.
 */
export const BY_CONTENT = { keyOf: JSON.stringify, mostKept: 5000 };
