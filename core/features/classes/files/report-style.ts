export const REPORT_STYLE = `
body { margin: 2.5rem auto; padding: 0 1rem; max-width: 50rem; color: #1a1a1a; background: #fff;
  font: 15px/1.55 system-ui, Helvetica, Arial, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0; font-size: 1.7rem; line-height: 1.25 }
h2 { margin: 2.2rem 0 0.6rem; font-size: 1.15rem; break-after: avoid }
header p, figcaption, caption, small { color: #555 }
header p { margin: 0.3rem 0 }
figure { margin: 1rem 0; break-inside: avoid }
figcaption, caption { font-size: 0.87rem; text-align: left }
svg { display: block; margin: 0 auto 0.5rem; max-width: 100%; height: auto }
.sheet svg { zoom: 1.17 }
table { width: 100%; margin: 1.5rem 0; border-collapse: collapse; border-block: 1.5px solid; font-size: 0.85rem }
caption { padding-bottom: 0.4rem }
th, td { padding: 0.25rem 0.5rem; text-align: left; vertical-align: top }
thead th { border-bottom: 1px solid; vertical-align: bottom; overflow-wrap: normal }
thead .number { white-space: normal }
td:nth-child(2) { min-width: 6rem }
td:last-child { width: 28% }
td:nth-child(3) { white-space: nowrap }
.table { overflow-x: auto }
tbody tr { break-inside: avoid }
tbody tr + tr { border-top: 1px solid #e4e4e4 }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
.examples { display: grid; grid-template-columns: repeat(auto-fill, minmax(14rem, 1fr)); gap: 0.3rem 1rem }
.examples figure { margin: 0 }
h3 { margin: 1rem 0 0.2rem; font-size: 0.95rem }
audio { width: 100%; height: 2rem }
.reference { margin: 0.3rem 0; padding-left: 1.5rem; text-indent: -1.5rem; font-size: 0.9rem }
@media print { body { margin: 0 auto } .listening { display: none } .sheet svg { zoom: 1 } }
`
