/**
 * A Final Notice as it is read, in plain text and free of any layout. The page, the PDF and the
 * terminal draw it.
 */
export interface Outline {
  readonly title: string;
  readonly subtitle: string;
  /** The notice's number and version, as each page's footer gives them. */
  readonly reference: string;
  readonly introduction: string;
  /** Says that this version replaces an earlier one. */
  readonly correction?: string;
  /** The few figures that most readers come for. */
  readonly headline: readonly Fact[];
  readonly sections: readonly Section[];
}

/** A value may have several lines. */
export type Fact = readonly [label: string, value: string];

export interface Section {
  /** Its anchor on the page. `event`, `notes`, `orders` and `basis` are there for every method. */
  readonly id: string;
  readonly heading: string;
  readonly blocks: readonly Block[];
}

/** The part of the outline that depends on the method. Each has its file in methods/. */
export interface MethodWording {
  readonly headline: readonly Fact[];
  /** How the figures come about. It stands before the section on orders, and the results after. */
  readonly working: Section;
  readonly results: readonly (Section | undefined)[];
}

export type Block =
  | { readonly kind: "paragraph"; readonly text: string }
  | { readonly kind: "list"; readonly items: readonly string[] }
  | { readonly kind: "facts"; readonly facts: readonly Fact[] }
  | Table;

export interface Table {
  readonly kind: "table";
  readonly caption?: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly string[])[];
  /**
   * How many runs of its rows may stand side by side, where there is room. A narrow table wastes a
   * page otherwise.
   */
  readonly across?: number;
}

export interface Column {
  readonly title: string;
  readonly align?: "right";
  /** Holds what changes, which is what the eye should find first. */
  readonly isResult?: boolean;
}

export function paragraph(text: string): Block {
  return { kind: "paragraph", text };
}

/** Leaves out each fact that has no value. */
export function knownFacts(facts: readonly (readonly [string, string | undefined])[]): Fact[] {
  return facts.flatMap(([label, value]): Fact[] => (value ? [[label, value]] : []));
}

/** Splits rows into at most `count` runs of even length, to be read down and then across. */
export function runsOf<Row>(rows: readonly Row[], count: number): Row[][] {
  const length = Math.max(Math.ceil(rows.length / count), Math.min(rows.length, 3), 1);
  return Array.from({ length: Math.ceil(rows.length / length) }, (_, run) =>
    rows.slice(run * length, (run + 1) * length),
  );
}
