import { classTableHtml } from './class-table-html.ts'
import { classTitle } from './class-title.ts'
import type { ClassExample, InventoryDocument } from './document.ts'
import { element, escaped } from '../../../output/figures/markup.ts'
import { methodsParagraph, methodsReferences } from './methods-paragraph.ts'
import { counted, printed } from '../../../output/figures/numbers.ts'
import { REPORT_STYLE } from './report-style.ts'

/** The page runs no script and fetches nothing, wherever it is opened. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; media-src data:"

const CAPTIONS = {
  classes:
    'Figure 1. Each class with a sample of its members, the mean and standard deviation of all of them, and the ' +
    'trajectory of its model, which turns where the members’ paths do on average. Any numbers in brackets are Chao ' +
    'tone numbers.',
  error: 'Figure 2. Mean RMS error against the number of classes, with 95 % confidence intervals.',
  dendrogram: 'Figure 3. How the clusters join. Each leaf is named after the class that holds most of its units.',
}

const HTK_LIMIT =
  'HTK’s format cannot hold slopes. In classes.mmf each class is three level states, which give other members and a larger ' +
  'error; inventory.json holds the classes exactly.'

export interface ReportFigures {
  classes: string
  error: string
  dendrogram?: string
}

/** One page that holds its figures and sounds. */
export function* reportHtml(
  document: InventoryDocument,
  figures: ReportFigures,
  examples: ClassExample[],
): Generator<string> {
  const { name, classes, units, error, edits, created, programVersion } = document
  const summary =
    `${counted(classes.length, 'contour class', 'contour classes')} of ${counted(units.length, 'unit')}, with a mean ` +
    `error of ${printed(error.rmsCents, 1)} cents. Tonewright ${programVersion}, ${created.slice(0, 10)}.`
  const figure = (which: keyof ReportFigures): string => {
    const kind = which === 'classes' ? 'sheet' : undefined
    return figures[which]
      ? element('figure', { class: kind }, figures[which], element('figcaption', {}, CAPTIONS[which]))
      : ''
  }
  yield [
    '<!doctype html>',
    '<html lang="en-GB"><head><meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    element('title', {}, escaped(`${name}: contour classes`)),
    element('style', {}, REPORT_STYLE),
    '</head><body>',
    element('header', {}, element('h1', {}, escaped(name)), element('p', {}, escaped(summary))),
    '<h2>Methods</h2>',
    element('p', {}, escaped(methodsParagraph(document))),
    ...methodsReferences(document).map((reference) => element('p', { class: 'reference' }, escaped(reference))),
    ...(edits.length > 0
      ? [
          '<h2>Edits</h2>',
          element(
            'ol',
            {},
            edits.map((edit) => element('li', {}, escaped(edit))),
          ),
        ]
      : []),
    '<h2>Classes</h2>',
    figure('classes'),
    element('div', { class: 'table' }, classTableHtml(document)),
    ...(classes.some((it) => it.knotsCents ?? it.shapeCents) ? [element('p', {}, HTK_LIMIT)] : []),
    '<h2>Number of classes</h2>',
    figure('error'),
    figure('dendrogram'),
    '',
  ].join('\n')
  if (examples.length > 0) yield* listeningSection(document, examples)
  yield '</body></html>\n'
}

function* listeningSection({ classes }: InventoryDocument, examples: ClassExample[]): Generator<string> {
  const examplesOf = Map.groupBy(examples, ({ classId }) => classId)
  yield '<section class="listening"><h2>Examples</h2>\n'
  for (const contourClass of classes) {
    const players = examplesOf.get(contourClass.id)?.map(playerOf)
    if (!players) continue
    yield `${element('h3', {}, escaped(classTitle(contourClass)))}${element('div', { class: 'examples' }, players)}\n`
  }
  yield '</section>\n'
}

function playerOf({ label, recording, wav }: ClassExample): string {
  const caption = label.trim() === '' ? recording : `“${label}” in ${recording}`
  // Browsers allow only so many loaded players on a page.
  const player = {
    controls: '',
    preload: 'none',
    'aria-label': caption,
    src: `data:audio/wav;base64,${Buffer.from(wav).toString('base64')}`,
  }
  return element('figure', {}, element('figcaption', {}, escaped(caption)), element('audio', player))
}
