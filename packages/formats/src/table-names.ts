/** Its name alone shows that it is a table, and no notice. */
export function hasTableExtension(file: string): boolean {
  return /\.(csv|tsv|xls[xm]?|ods)$/i.test(file);
}
