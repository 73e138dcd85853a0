import { Refusal } from "@exdate/domain";
import { SaxesParser } from "saxes";

const MAX_DEPTH = 64;
const MAX_TOKEN_CHARACTERS = 1024 * 1024;

export type XmlAttributes = Readonly<Record<string, string | undefined>>;

/** Elements are known by their local names, whatever prefix the writer chose. */
export interface XmlListener {
  open?(name: string, attributes: XmlAttributes, line: number): void;
  /**
   * `text` is what came after the last tag: all of the content, for an element with no children.
   */
  close?(name: string, text: string): void;
}

/**
 * A strict parser to be fed piece by piece, and called with nothing at the end. It refuses a
 * DOCTYPE, so no entity is ever declared, expanded or fetched.
 */
export function xmlParser(listener: XmlListener): (piece?: string) => void {
  const parser = new SaxesParser();
  let depth = 0;
  let text = "";
  let sinceTag = 0;
  function refuse(message: string): never {
    throw new Refusal({ line: parser.line, message });
  }
  function addText(more: string): void {
    text += more;
  }

  parser.on("error", (error) =>
    refuse(`the XML is not well formed: ${error.message.replace(/^\d+:\d+: /, "").slice(0, 200)}`),
  );
  parser.on("doctype", () => refuse("XML with a DOCTYPE or entities of its own is not accepted"));
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) refuse(`the XML is nested more than ${MAX_DEPTH} deep`);
    listener.open?.(localName(name), attributes, parser.line);
    text = "";
    sinceTag = 0;
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    listener.close?.(localName(name), text);
    text = "";
  });

  return (piece) => {
    if (piece === undefined) return void parser.close();
    if (sinceTag > MAX_TOKEN_CHARACTERS)
      refuse(`the XML runs on for more than ${MAX_TOKEN_CHARACTERS} characters without an element`);
    sinceTag += piece.length;
    parser.write(piece);
  };
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
