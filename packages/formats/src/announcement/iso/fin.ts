import { Refusal } from "@exdate/domain";
import type { Element } from "./element.ts";

const MAX_DEPTH = 16;
const FIELD = /^:(\d\d[A-Z]?):(.*)$/;
/** `:CORP//123`, or with the issuer of a private code between the slashes. */
const QUALIFIED = /^:([A-Z0-9]{4})\/([A-Z0-9]{0,8})\/(.*)$/;

/**
 * The text block of an MT564, with or without the FIN headers, as a tree of sequences and fields. A
 * field is named as the standard does (`98A::XDTE`), and a private code keeps its issuer
 * (`ISSUER/CODE`), so it matches none of ours.
 */
export function parseFin(text: string): Element {
  const { block, firstLine } = textBlock(text);
  const root: Element = { name: "the message", line: firstLine, text: "", children: [] };
  const open = [root];
  let field: Element | undefined;
  for (const [index, written] of block.split(/\r\n?|\n/).entries()) {
    const [line, content] = [firstLine + index, written.trim()];
    const [, tag, value = ""] = FIELD.exec(content) ?? [];
    const sequence = open.at(-1) ?? root;
    if (content === "" || content === "-") continue;
    if (tag === undefined) {
      // A field that has lost its first colon must not pass for more text of the one before.
      if (!field || /^(:|\d\d[A-Z]::)/.test(content)) {
        throw new Refusal({
          line,
          message: `${JSON.stringify(content.slice(0, 60))} is not a field of an MT564`,
        });
      }
      field.text += `\n${content}`;
      continue;
    }
    field = tag === "16R" || tag === "16S" ? undefined : fieldOf(tag, value, line);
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

function textBlock(text: string): { block: string; firstLine: number } {
  const type = /\{2:[IO](\d{3})/.exec(text)?.[1] ?? "564";
  if (type !== "564")
    throw new Refusal(`the message is an MT${type}; only an MT564 announces a corporate action`);
  const count = text.split(":16R:GENL").length - 1;
  if (count > 1)
    throw new Refusal(`the file holds ${count} messages; give each in a file of its own`);

  // An acknowledgement may come first, with a text block of its own that holds only blocks.
  const start = text.search(/\{4:(?!\{)/);
  if (start < 0) return { block: text.replace(/-\}\s*$/, ""), firstLine: 1 };
  const end = text.indexOf("-}", start);
  if (end < 0) throw new Refusal('the message does not end with "-}"; is it cut short?');
  return {
    block: text.slice(start + 3, end),
    firstLine: text.slice(0, start).split(/\r\n?|\n/).length,
  };
}
