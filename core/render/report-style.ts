/** It passes through HTML escaping like all text, so it must hold no quote, ampersand or angle bracket. */
export const STYLE = `
@page { margin: 16mm 15mm; @bottom-center { content: counter(page); font: 9pt sans-serif; color: #5b6270; } }
* { box-sizing: border-box; print-color-adjust: exact; }
html { color-scheme: light; }
body { max-width: 820px; margin: 0 auto; padding: 32px 20px; color: #22262d; background: white; font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 2em; line-height: 1.2; }
h2 { margin: 1.8em 0 0.5em; padding-bottom: 0.2em; border-bottom: 2px solid #0072b2; font-size: 1.25em; }
h3 { margin: 1.2em 0 0.3em; font-size: 1em; }
h2, h3, h2 + p, h3 + p { break-after: avoid; }
header p, figcaption, footer, .card small { color: #5b6270; }
.simulated { padding: 0.5em 1em; border-left: 4px solid #d55e00; background: #fdf0e6; }
.cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(140px, 1fr)); gap: 12px; margin: 1.2em 0; }
.card { padding: 0.7em 0.9em; border-radius: 6px; background: #eef4f9; }
.card strong, .card small { display: block; }
.card strong { color: #005a8c; font-size: 1.8em; line-height: 1.3; }
figure { margin: 0.8em 0; break-inside: avoid; }
svg { max-width: 100%; height: auto; }
svg svg { max-width: none; }
figcaption, footer { font-size: 0.85em; }
.plots { display: grid; grid-template-columns: repeat(auto-fit, minmax(300px, 1fr)); column-gap: 20px; }
table { width: 100%; margin: 0.8em 0; border-collapse: collapse; font-size: 0.9em; font-variant-numeric: tabular-nums; }
th, td { padding: 0.3em 0.6em; border-bottom: 1px solid #dde1e7; text-align: right; overflow-wrap: normal; }
th { border-bottom-color: #22262d; vertical-align: bottom; }
th:first-child, td:first-child { text-align: left; }
td:first-child { min-width: 6em; overflow-wrap: anywhere; }
tr, p, #service-levels { break-inside: avoid; }
footer { margin-top: 2em; }
@media screen and (max-width: 640px) { table { display: block; overflow-x: auto; } }
@media print { body { max-width: none; padding: 0; font-size: 10pt; } figure svg { max-height: 100mm; } }
`;
