import { REHEARSAL_STYLE, STYLE } from "./html-style.ts";
import { type Issuer, type Letterhead, REHEARSAL_MARK } from "./letterhead.ts";
import {
  type Block,
  type Column,
  type Fact,
  type Outline,
  runsOf,
  type Section,
  type Table,
} from "./outline.ts";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** One page that needs no other file, runs no script, and tells the browser to allow neither. */
export function htmlOf(outline: Outline, { issuer, isRehearsal }: Letterhead = {}): string {
  const { title, subtitle, reference, introduction, correction, headline, sections } = outline;
  const images = issuer?.logo ? "; img-src data:" : "";
  const links = sections.map(({ id, heading }) => `<a href="#${id}">${escaped(heading)}</a>`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'${images}">
<title>${escaped(`${title}: ${reference}`)}</title>
<style>${STYLE}${isRehearsal ? REHEARSAL_STYLE : ""}</style>
</head>
<body>
${isRehearsal ? `<p class="rehearsal">${REHEARSAL_MARK}</p>\n` : ""}<header>
${issuer ? issuerHtml(issuer) : ""}<p class="reference">${escaped(reference)}</p>
<h1>${escaped(title)}</h1>
<p class="subtitle">${escaped(subtitle)}</p>
${correction ? `<p class="correction">${escaped(correction)}</p>\n` : ""}${factsHtml(headline, "headline")}
<p>${escaped(introduction)}</p>
<nav aria-label="Contents">${links.join(" ")}</nav>
</header>
<main>
${sections.map(sectionHtml).join("\n")}
</main>
</body>
</html>
`;
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

function issuerHtml({ name, contact, logo }: Issuer): string {
  const data = logo && `data:${logo.type};base64,${Buffer.from(logo.bytes).toString("base64")}`;
  const image = data ? `<img src="${data}" alt="">` : "";
  const reach = contact ? `<br>${escaped(contact)}` : "";
  return `<div class="issuer"><p><strong>${escaped(name)}</strong>${reach}</p>${image}</div>\n`;
}

function sectionHtml({ id, heading, blocks }: Section): string {
  return `<section id="${id}">\n<h2>${escaped(heading)}</h2>\n${blocks.map(blockHtml).join("\n")}\n</section>`;
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case "paragraph":
      return `<p>${escaped(block.text)}</p>`;
    case "list":
      return `<ul>${block.items.map((item) => `<li>${escaped(item)}</li>`).join("\n")}</ul>`;
    case "facts":
      return factsHtml(block.facts, "facts");
    case "table":
      return tableHtml(block);
  }
}

function factsHtml(facts: readonly Fact[], style: "facts" | "headline"): string {
  const entries = facts.map(
    ([label, value]) => `<div><dt>${escaped(label)}</dt><dd>${escaped(value)}</dd></div>`,
  );
  return `<dl class="${style}">\n${entries.join("\n")}\n</dl>`;
}

function tableHtml({ caption, columns, rows, across = 1 }: Table): string {
  const classes = columns.map(classOf);
  const head = columns
    .map(({ title }, index) => `<th scope="col"${classes[index]}>${escaped(title)}</th>`)
    .join("");
  const rowHtml = (row: readonly string[]): string =>
    `<tr>${row.map((cell, index) => `<td${classes[index]}>${escaped(cell)}</td>`).join("")}</tr>`;
  const tables = runsOf(rows, across).map(
    (run) =>
      `<table><thead><tr>${head}</tr></thead><tbody>\n${run.map(rowHtml).join("\n")}\n</tbody></table>`,
  );
  return `${caption ? `<h3>${escaped(caption)}</h3>\n` : ""}<div class="runs across-${across}">${tables.join("\n")}</div>`;
}

function classOf({ align, isResult }: Column): string {
  if (isResult) return ' class="result"';
  return align === "right" ? ' class="figure"' : "";
}
