import { Refusal } from "@exdate/domain";
import { LIMITS } from "./limits.ts";

const TOKEN = /[ \t\r\n]*("(?:[^"\\\n]|\\.)*"|[-+.\w]+|[\s\S]|$)/y;

/**
 * Checks a JSON text and gives the line of the value at any path, or of its nearest parent.
 * `JSON.parse` tells neither where a value stands nor, on every release of Node, where a fault is,
 * and it lets a repeated key win.
 */
export function outlineJson(text: string): (path: readonly PropertyKey[]) => number | undefined {
  const root: Node = { line: 1, children: new Map() };
  const tokens = new RegExp(TOKEN);
  let line = 1;
  let token = "";

  function advance(): void {
    const match = tokens.exec(text);
    token = match?.[1] ?? "";
    line += match?.[0].match(/\r\n?|\n/g)?.length ?? 0;
  }
  function fail(expected: string): never {
    const found = token === "" ? "the end of the file" : token.slice(0, 40);
    throw new Refusal({
      message: `the JSON is broken: expected ${expected}, found ${found}`,
      line,
    });
  }
  function key(parent: Node): string {
    if (!token.startsWith('"') || !isScalar(token)) fail("a field's name in double quotes");
    const name: string = JSON.parse(token);
    if (parent.children.has(name))
      throw new Refusal({ message: `${token.slice(0, 60)} is given twice`, line });
    advance();
    if (token !== ":") fail('":"');
    advance();
    return name;
  }
  function value(node: Node, depth: number): void {
    if (depth > LIMITS.nesting)
      throw new Refusal({ message: `the JSON nests deeper than ${LIMITS.nesting}`, line });
    const closer = token === "{" ? "}" : token === "[" ? "]" : undefined;
    if (closer === undefined && !isScalar(token)) fail("a value");
    advance();
    if (closer === undefined) return;
    while (token !== closer) {
      if (node.children.size > 0) {
        if (token !== ",") fail(`"," or "${closer}"`);
        advance();
      }
      const child: Node = { line, children: new Map() };
      node.children.set(closer === "}" ? key(node) : String(node.children.size), child);
      value(child, depth + 1);
    }
    advance();
  }

  advance();
  value(root, 0);
  if (token !== "") fail("the end of the file");
  return (path) => {
    let node = root;
    for (const step of path)
      node = node.children.get(String(step)) ?? { line: node.line, children: new Map() };
    return root.children.has(String(path[0])) ? node.line : undefined;
  };
}

interface Node {
  readonly line: number;
  readonly children: Map<string, Node>;
}

function isScalar(token: string): boolean {
  try {
    JSON.parse(token);
    return true;
  } catch {
    return false;
  }
}
