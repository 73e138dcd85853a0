import type { Currency } from "@exdate/schemas";
import { currencyNamed } from "../cells/words.ts";
import type { NumberFormat } from "../grid.ts";
import type { Archive } from "./archive.ts";
import { readPart } from "./parts.ts";

/** Excel's own limit. */
const LONGEST_CODE = 255;
/** `[$€-40C]`, `[Red]`, `"EUR"`, `\€`, and the padding `_€`, which shows nothing. */
const NOT_DIGITS = /\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|"([^"]*)"|\\(.)|[_*].|([€£$])/g;

/** The number format of each cell style. */
export async function readNumberFormats(
  archive: Archive,
  part: string,
): Promise<(NumberFormat | undefined)[]> {
  const formats = new Map([["17", formatOf("mmm-yy")]]);
  const styles: (NumberFormat | undefined)[] = [];
  let section = "";
  await readPart(archive, part, {
    open(name, { numFmtId = "", formatCode = "" }) {
      if (name === "numFmts" || name === "cellXfs") section = name;
      if (name === "numFmt" && section === "numFmts")
        formats.set(numFmtId, formatOf(formatCode.slice(0, LONGEST_CODE)));
      if (name === "xf" && section === "cellXfs") styles.push(formats.get(numFmtId));
    },
    close(name) {
      if (name === section) section = "";
    },
  });
  return styles;
}

function formatOf(code: string): NumberFormat {
  const placeholders = code.replace(NOT_DIGITS, "");
  const showsMonthOnly =
    /m/i.test(placeholders) && /y/i.test(placeholders) && !/d/i.test(placeholders);
  return { showsMonthOnly, currency: currencyShownBy(code) };
}

/** `kr` and `$` each stand for several currencies. Only the krone is one of our markets'. */
function currencyShownBy(code: string): Currency | undefined {
  const [forPositive = ""] = code.split(";");
  const shown = Array.from(forPositive.matchAll(NOT_DIGITS), ([, ...texts]) => texts.join("")).join(
    "",
  );
  const sign = shown.replace(/[^€£$a-z]/gi, "");
  if (sign === "kr") return "NOK";
  if (sign === "$") return "USD";
  return /^(?:[€£]|[A-Z]{2}[A-Zp]|euros?)$/.test(sign) ? currencyNamed(sign) : undefined;
}
