import { Refusal } from "@exdate/domain";
import type { Element } from "./element.ts";

const MAX_DEPTH = 16;
const FIELD = /^:(\d\d[A-Z]?):(.*)$/;
/** `:CORP//123`, or with the issuer of a private code between the slashes. */
const QUALIFIED = /^:([A-Z0-9]{4})\/([A-Z0-9]{0,8})\/(.*)$/;
const LINE_END = /\r\n?|\n/;
/** An acknowledgement may come first, with a text block of its own that holds only blocks. */
const TEXT_BLOCK = /\{4:(?!\{)/;

interface Block {
  readonly block: string;
  readonly firstLine: number;
  readonly sender?: string | undefined;
}

/**
 * The text block of each MT564, with or without the FIN headers, as a tree of sequences and fields.
 * A field is named as the standard does (`98A::XDTE`), and a private code keeps its issuer
 * (`ISSUER/CODE`), so it matches none of ours.
 */
export function parseFin(text: string): { root: Element; sender: string | undefined }[] {
  return textBlocks(text).map((block) => ({ root: treeOf(block), sender: block.sender }));
}

function treeOf({ block, firstLine }: Block): Element {
  const root: Element = { name: "the message", line: firstLine, text: "", children: [] };
  const open = [root];
  let field: Element | undefined;
  let fieldIndent = 0;
  for (const [index, written] of block.split(LINE_END).entries()) {
    const [line, content] = [firstLine + index, written.trim()];
    // A line may not begin with a colon, so senders put a space before one in a narrative.
    const indent = written.length - written.trimStart().length;
    const isNarrative = field?.name.startsWith("70") ?? false;
    const isText = isNarrative && (indent > fieldIndent || /^:(?!\d\d|:)/.test(content));
    const [, tag, value = ""] = (isText ? undefined : FIELD.exec(content)) ?? [];
    const sequence = open.at(-1) ?? root;
    if (content === "" || content === "-") continue;
    if (tag === undefined) {
      // A field that has lost its first colon must not pass for more text of the one before.
      if (!field || (!isText && /^(:|\d\d[A-Z]::)/.test(content))) {
        throw new Refusal({
          line,
          message: `${JSON.stringify(content.slice(0, 60))} is not a field of an MT564`,
        });
      }
      field.text += `\n${content}`;
      continue;
    }
    field = tag === "16R" || tag === "16S" ? undefined : fieldOf(tag, value, line);
    fieldIndent = indent;
    if (field) sequence.children.push(field);
    else if (tag === "16R") {
      const inner = { name: value, line, text: "", children: [] };
      sequence.children.push(inner);
      if (open.push(inner) > MAX_DEPTH)
        throw new Refusal({ line, message: `sequences are nested more than ${MAX_DEPTH} deep` });
    } else if (sequence === root || open.pop()?.name !== value) {
      throw new Refusal({
        line,
        message: `${JSON.stringify(content.slice(0, 60))} does not close the open sequence`,
      });
    }
  }
  const unclosed = open.at(-1);
  if (unclosed === root) return root;
  throw new Refusal({
    line: unclosed?.line,
    message: "this sequence is never closed; is the message cut short?",
  });
}

function fieldOf(tag: string, value: string, line: number): Element {
  const [, qualifier, issuer, rest = ""] = QUALIFIED.exec(value) ?? [];
  if (qualifier)
    return {
      name: `${tag}::${qualifier}`,
      line,
      text: issuer ? `${issuer}/${rest}` : rest,
      children: [],
    };
  if (!value.startsWith(":")) return { name: tag, line, text: value, children: [] };
  throw new Refusal({
    line,
    message: `field ${tag} ${JSON.stringify(value.slice(0, 60))} has no qualifier such as :XDTE//`,
  });
}

/** A message that was received names its sender in block 2, and one that was sent in block 1. */
function senderIn(headers: string): string | undefined {
  return (/\{2:O\d{13}([A-Z0-9]{8})/.exec(headers) ?? /\{1:F01([A-Z0-9]{8})/.exec(headers))?.[1];
}

/** Each message's text block. Between two there are only headers, trailers and separators. */
function textBlocks(text: string): Block[] {
  const type = [...text.matchAll(/\{2:[IO](\d{3})/g)].find((header) => header[1] !== "564")?.[1];
  if (type !== undefined)
    throw new Refusal(`the message is an MT${type}; only an MT564 announces a corporate action`);

  const blocks: Block[] = [];
  let [rest, line] = [text, 1];
  const take = (length: number): string => {
    const taken = rest.slice(0, length);
    [rest, line] = [rest.slice(length), line + taken.split(LINE_END).length - 1];
    return taken;
  };
  const passOver = (length: number): void => {
    const firstLine = line;
    if (!/:16R:|<(\w+:)?CorpActn/.test(take(length))) return;
    const message = "the file mixes messages of different forms; give each a file of its own";
    throw new Refusal({ line: firstLine, message });
  };
  if (!TEXT_BLOCK.test(text)) {
    for (const part of text.split(/(?<=[\r\n])(?=[ \t]{0,20}:16R:GENL)/)) {
      const firstLine = line;
      const block = take(part.length).trimEnd().replace(/\$$/, "").trimEnd().replace(/-\}$/, "");
      if (block.trim() !== "") blocks.push({ block, firstLine });
    }
    return blocks;
  }
  for (let start = rest.search(TEXT_BLOCK); start >= 0; start = rest.search(TEXT_BLOCK)) {
    const sender = senderIn(rest.slice(0, start));
    passOver(start + "{4:".length);
    const [end, firstLine] = [rest.indexOf("-}"), line];
    if (end < 0) throw new Refusal('the message does not end with "-}"; is it cut short?');
    blocks.push({ block: take(end), firstLine, sender });
  }
  passOver(rest.length);
  return blocks;
}
