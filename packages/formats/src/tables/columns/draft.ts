import { type Problem, Refusal } from "@exdate/domain";
import type { ColumnMapping, HeadingRule, TableMapping } from "@exdate/schemas";
import type { Codebook } from "../cells/codes.ts";
import { Fault } from "../cells/conventions.ts";
import { bare } from "../files/grid.ts";
import { sampleOf } from "./candidates.ts";
import type { Heading } from "./heading.ts";
import type { Layout } from "./layout.ts";
import { ruleFor, UNDECIDED } from "./mapping.ts";

const CODES_SHOWN = 30;
const HOW =
  'to say what they mean, save this mapping, replace each "?" with a column\'s name, ' +
  'a value or "ignore", and give it with --columns FILE:';

/**
 * A refusal that a mapping gets past. It ends with that mapping, filled in as far as we can tell.
 */
export class ColumnsRefusal extends Refusal {
  readonly causes: readonly Problem[];
  readonly draft: ColumnMapping;

  constructor(causes: readonly Problem[], draft: ColumnMapping) {
    const json = JSON.stringify(draft, null, 2).replace(/^/gm, "  ");
    super([...causes, { message: `${HOW}\n${json}` }]);
    this.causes = causes;
    this.draft = draft;
  }
}

/** Several files' refusals as one, with one mapping for them all. */
export function together(refusals: readonly Refusal[], given: ColumnMapping = {}): Refusal {
  const causes = refusals.flatMap((each) =>
    each instanceof ColumnsRefusal ? each.causes : each.problems,
  );
  const changes = refusals.flatMap((each) =>
    each instanceof ColumnsRefusal
      ? Object.entries(each.draft).filter(
          ([name, table]) => table !== given[name as keyof ColumnMapping],
        )
      : [],
  );
  if (changes.length === 0) return new Refusal(causes);
  return new ColumnsRefusal(causes, { ...given, ...Object.fromEntries(changes) });
}

/** What the user has to decide about one file. */
export interface Question {
  readonly heading?: Heading | undefined;
  /** The column that the heading is, or may be. */
  readonly column?: string;
  /** Its values whose meaning is not known. */
  readonly codes?: readonly string[];
  /** The name of a column that the file lacks. */
  readonly everyRow?: string;
  readonly choice?: "sheet" | "title" | "repeatedPositions";
}

/** The mapping that the file was read by, with a "?" for each question. */
export function draftOf(layout: Layout, questions: readonly Question[] = []): TableMapping {
  const { table, header, mapping, fields } = layout;
  const rules = new Map<Heading, HeadingRule>();
  for (const [
    key,
    {
      headings: [heading],
      codes,
      osiPart,
    },
  ] of fields) {
    const is = table.columns[key]?.name ?? UNDECIDED;
    if (!ruleFor(mapping, heading) && osiPart === undefined)
      rules.set(heading, { is, ...(codes && { codes: inUse(codes, layout, heading) }) });
  }
  for (const { heading, column = UNDECIDED, codes } of questions) {
    if (!heading) continue;
    const known = rules.get(heading) ?? ruleFor(mapping, heading);
    const asked = Object.fromEntries((codes ?? []).map((code) => [code, UNDECIDED]));
    const all = Object.entries({ ...known?.codes, ...asked }).slice(
      0,
      CODES_SHOWN + Object.keys(known?.codes ?? {}).length,
    );
    rules.set(
      heading,
      codes ? { ...known, is: column, codes: Object.fromEntries(all) } : { is: column },
    );
  }

  const columns = header.headings.flatMap((heading) => {
    const rule = rules.get(heading);
    return rule ? [[heading.label, rule.codes || rule.times ? rule : rule.is] as const] : [];
  });
  const isRewritten = (key: string): boolean =>
    [...rules.keys()].some((heading) => ruleFor({ columns: { [key]: "" } }, heading));
  const kept = Object.entries(mapping.columns ?? {}).filter(([key]) => !isRewritten(key));
  const lacking = questions.flatMap(({ everyRow }) => (everyRow ? [[everyRow, UNDECIDED]] : []));
  return {
    ...mapping,
    columns: Object.fromEntries([...kept, ...columns]),
    ...(lacking.length > 0 && {
      everyRow: { ...mapping.everyRow, ...Object.fromEntries(lacking) },
    }),
    ...Object.fromEntries(questions.flatMap(({ choice }) => (choice ? [[choice, UNDECIDED]] : []))),
  };
}

/** A saved mapping needs all of a codebook, unless this file shows that it does not use it. */
function inUse(codes: Codebook, { header }: Layout, heading: Heading): Codebook | undefined {
  const texts = sampleOf(header, heading).map((cell) => bare(cell).toLowerCase());
  return texts.some((text) => Object.hasOwn(codes, text)) ? codes : undefined;
}

/** What is wrong with a row, where a mapping can put it right. */
export class Query extends Fault {
  readonly questions: readonly Question[];

  constructor(reason: string, ...questions: readonly Question[]) {
    super(reason);
    this.questions = questions;
  }
}
