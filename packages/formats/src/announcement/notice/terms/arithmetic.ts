import { Exact } from "@exdate/domain";

export type Token = Exact | "+" | "-" | "×" | "/" | "(" | ")";

/**
 * What a printed formula may be worth: nothing if it is garbled, and two values if it has lost its
 * layout, since a fraction's bar may then span all that follows it or only the next factor.
 */
export function valuesOf(tokens: readonly Token[]): Exact[] {
  const [bar, ...otherBars] = barsIn(tokens);
  const slash = tokens.findIndex((token, at) => token === "/" && depthAt(tokens, at) === 0);
  const spanning = (from: number, to: number): Token[] => [
    ...(["(", ...tokens.slice(0, from), ")"] as const),
    ...(["/", "(", ...tokens.slice(to), ")"] as const),
  ];
  if (otherBars.length > 0) return [];
  const readings =
    bar === undefined
      ? [tokens, ...(slash < 0 ? [] : [spanning(slash, slash + 1)])]
      : [spanning(bar, bar), tokens.toSpliced(bar, 0, "/")];
  return readings.flatMap((reading) => evaluate(reading) ?? []).filter((value) => value.isFinite());
}

export function hasDivision(tokens: readonly Token[]): boolean {
  return tokens.includes("/") || barsIn(tokens).length > 0;
}

/** Where two operands meet outside all brackets: a fraction that was flattened over two lines. */
function barsIn(tokens: readonly Token[]): number[] {
  const isOperand = (token: Token | undefined, bracket: Token): boolean =>
    token === bracket || typeof token === "object";
  return [...tokens.keys()].filter(
    (at) =>
      isOperand(tokens[at - 1], ")") && isOperand(tokens[at], "(") && depthAt(tokens, at) === 0,
  );
}

function depthAt(tokens: readonly Token[], at: number): number {
  return tokens
    .slice(0, at)
    .reduce((depth, token) => depth + Number(token === "(") - Number(token === ")"), 0);
}

function evaluate(tokens: readonly Token[]): Exact | undefined {
  const garbled = new Exact(Number.NaN);
  let at = 0;

  function factor(): Exact {
    const token = tokens[at++];
    if (typeof token === "object") return token;
    if (token !== "(") return garbled;
    const value = sum();
    return tokens[at++] === ")" ? value : garbled;
  }
  function product(): Exact {
    let value = factor();
    while (tokens[at] === "×" || tokens[at] === "/") {
      value = tokens[at++] === "×" ? value.times(factor()) : value.div(factor());
    }
    return value;
  }
  function sum(): Exact {
    let value = product();
    while (tokens[at] === "+" || tokens[at] === "-") {
      value = tokens[at++] === "+" ? value.plus(product()) : value.minus(product());
    }
    return value;
  }

  const value = sum();
  return at === tokens.length ? value : undefined;
}
