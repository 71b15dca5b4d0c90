import { figureSvg } from '../../../output/figures/figure-svg.ts'
import { tableCsv } from '../../../output/table-file.ts'
import { classesFigure } from '../figures/class-figures.ts'
import { dendrogramFigure } from '../figures/dendrogram-figure.ts'
import { runsFigure } from '../figures/runs-figure.ts'
import { classesTable, historyTable } from '../tables.ts'
import { contoursJsonl } from './contours-jsonl.ts'
import type { ClassExample, InventoryDocument } from './document.ts'
import { htkModelList, htkModels } from './htk-models.ts'
import { inventoryJson } from './inventory-json.ts'
import { reportHtml } from './report-html.ts'
import { unitsCsv } from './units-csv.ts'

export const classesSvg = (document: InventoryDocument): string => figureSvg(classesFigure(document))

/**
 * File name to content, inventory.json first and contours.jsonl second. Every SVG is a string. Files that grow with
 * the corpus come in pieces, which can be read once.
 */
export function inventoryFiles(
  document: InventoryDocument,
  examples: ClassExample[],
  classes = classesSvg(document),
): Record<string, string | Iterable<string>> {
  const figures = {
    classes,
    error: errorFigure(document),
    dendrogram: document.dendrogram && figureSvg(dendrogramFigure(document.dendrogram, document.classes)),
  }
  return {
    'inventory.json': inventoryJson(document),
    'contours.jsonl': contoursJsonl(document),
    'classes.csv': tableCsv(classesTable(document)),
    'history.csv': tableCsv(historyTable(document)),
    'units.csv': unitsCsv(document),
    'classes.mmf': htkModels(document),
    'classes.hmmlist': htkModelList(document),
    'classes.svg': figures.classes,
    'error.svg': figures.error,
    ...(figures.dendrogram && { 'dendrogram.svg': figures.dendrogram }),
    'report.html': reportHtml(document, figures, examples),
  }
}

/** The classes as they stand get a point of their own where they are no step of the run. */
function errorFigure({ history, error }: InventoryDocument): string {
  const onCurve = history.some(
    ({ classes, rmsCents }) => classes === error.classes && Math.abs(rmsCents - error.rmsCents) < 0.05,
  )
  const runs = [
    { name: 'As learnt', history },
    { name: 'As the classes now stand', history: onCurve ? [] : [error] },
  ]
  const drawn = runs.filter((run) => run.history.length > 0)
  return figureSvg(runsFigure(drawn, 'cents'))
}
