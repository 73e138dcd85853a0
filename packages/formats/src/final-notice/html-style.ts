import { REHEARSAL_MARK } from "./letterhead.ts";

export const COLOURS = {
  ink: "#1b2430",
  muted: "#556070",
  accent: "#1d3f66",
  rule: "#d5dae1",
  tint: "#f2f5f8",
  alert: "#8a3800",
  alertTint: "#fff4e8",
} as const;

const { ink, muted, accent, rule, tint, alert, alertTint } = COLOURS;

export const STYLE = `
* { box-sizing: border-box; }
html { background: #fff; color: ${ink}; font: 15px/1.5 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; }
body { max-width: 54rem; margin: 0 auto; padding: 3rem 1.5rem 4rem; overflow-wrap: anywhere; }
h1, h2, h3 { line-height: 1.2; break-after: avoid; }
h1 { margin: 1.5rem 0 .25rem; font-size: 2rem; }
h2 { margin: 2.5rem 0 .75rem; padding-bottom: .4rem; border-bottom: 1px solid ${accent}; color: ${accent}; font-size: 1.15rem; }
h3 { margin: 1.5rem 0 .5rem; font-size: 1rem; }
p, ul { margin: .75rem 0; }
ul { padding-left: 1.25rem; }
dl, dd { margin: 0; }
dt { color: ${muted}; }
.issuer { display: flex; justify-content: space-between; align-items: center; gap: 1rem; margin-bottom: 1.25rem; }
.issuer p { margin: 0; color: ${muted}; }
.issuer strong { color: ${ink}; font-size: 1.15rem; }
.issuer img { max-width: 10rem; max-height: 3.25rem; }
.reference { margin: 0; padding-bottom: .5rem; border-bottom: 3px solid ${accent}; color: ${accent}; font-weight: 600; }
.subtitle { margin: 0; color: ${muted}; font-size: 1.1rem; }
.correction { margin-top: 1.25rem; padding: .75rem 1rem; background: ${alertTint}; color: ${alert}; font-weight: 600; }
.headline { display: flex; flex-wrap: wrap; gap: .75rem 2rem; margin: 1.5rem 0; padding: 1rem 1.25rem; background: ${tint}; }
.headline div { flex: 1 1 auto; }
.headline dd { font-size: 1.4rem; font-weight: 600; }
.facts div { display: grid; grid-template-columns: 9.5rem 1fr; gap: 0 1rem; padding: .2rem 0; break-inside: avoid; }
.facts dd { white-space: pre-line; }
nav { display: flex; flex-wrap: wrap; gap: .25rem 1.1rem; font-size: .9rem; }
a { color: ${accent}; text-underline-offset: .2em; }
.runs { display: grid; gap: .75rem 1.5rem; align-items: start; }
.across-2 { grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr)); }
.across-4 { grid-template-columns: repeat(auto-fill, minmax(10.25rem, 1fr)); }
table { width: 100%; border-collapse: collapse; font-size: .9rem; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
th, td { padding: .2rem .5rem; border-bottom: 1px solid ${rule}; text-align: left; }
th { position: sticky; top: 0; background: ${tint}; color: ${muted}; font-size: .8rem; font-weight: 600; }
td { white-space: nowrap; }
#lot-sizes td { white-space: normal; }
tr, p, li { break-inside: avoid; }
.figure, .result { text-align: right; }
td.result { font-weight: 600; }
@media screen and (max-width: 34rem) {
  body { padding: 1.25rem 1rem 2rem; }
  h1 { font-size: 1.6rem; }
  th, td { padding-inline: .3rem; }
  .facts div { grid-template-columns: 1fr; }
  .runs { column-gap: .75rem; overflow-x: auto; }
}
@page { margin: 18mm; @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 8pt sans-serif; } }
@media print {
  html { font-size: 9.5pt; print-color-adjust: exact; }
  body { max-width: none; padding: 0; }
  nav { display: none; }
  th { position: static; }
}
`;

/** The mark stays in view on a screen, and stands in the margin of each printed page. */
export const REHEARSAL_STYLE = `
.rehearsal { position: fixed; z-index: 1; inset: 0 0 auto; margin: 0; padding: .3rem; background: ${alertTint}; color: ${alert}; font-weight: 600; text-align: center; }
th { position: static; }
@media screen { body { padding-top: 4.5rem; } }
@media print { .rehearsal { position: static; } }
@page { @top-center { content: "${REHEARSAL_MARK}"; color: ${alert}; font: bold 9pt sans-serif; } }
`;
