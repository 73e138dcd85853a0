import type { Rolldown } from "tsdown";

// In Node 20, an object literal that starts with a spread and then adds a field, as in
// `{ ...action, wakeAt }`, gets a hidden class of its own every time. That takes microseconds, and
// slows all the code that reads the object. Naming the prototype first builds the same object by
// another path. It is done in the build, so that the source can stay plain.

const ORDINARY_PROTOTYPE = " __proto__: Object.prototype,";

interface SyntaxNode {
  readonly type?: string;
  readonly start: number;
  readonly properties?: readonly SyntaxNode[];
}

/** Where each such literal has its opening brace. */
function* bracesIn(node: unknown): Iterable<number> {
  if (typeof node !== "object" || node === null) return;
  const { type, start, properties = [] } = node as SyntaxNode;
  const startsWithSpread = properties.length > 1 && properties[0]?.type === "SpreadElement";
  if (type === "ObjectExpression" && startsWithSpread) yield start;
  for (const child of Object.values(node)) yield* bracesIn(child);
}

export const fastSpreads: Rolldown.Plugin = {
  name: "fast-spreads",
  renderChunk(code, { fileName }) {
    if (!/\.m?js$/.test(fileName)) return undefined;
    const braces = [...bracesIn(this.parse(code))].sort((a, b) => a - b);
    if (braces.some((at) => code[at] !== "{")) throw new Error(`${fileName} was misread`);
    const cuts = [0, ...braces.map((at) => at + 1)];
    return cuts.map((from, index) => code.slice(from, cuts[index + 1])).join(ORDINARY_PROTOTYPE);
  },
};
