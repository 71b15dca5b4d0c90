/**
 * Tours the built window at 1280×720 in both languages and both themes, on the frozen project of format 5 and on an
 * empty one. Reports axe's findings of every impact, what is cut off, English in the Japanese window, and faults of the
 * keyboard focus. Needs Chromium, since it looks at the built-in file picker too.
 *
 *     node bench/accessibility.ts [--look ja-dark] [--stops PATTERN] [--screenshots FOLDER]
 */
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { createBackend } from '../core/backend.ts'
import { unwrap } from '../core/errors.ts'
import { installedPath } from '../core/installation.ts'
import { axeFindings, clippingFindings, hasLostFocus, shownTexts, type Finding } from '../e2e/inspection.ts'
import { launch, usesBrowser } from '../e2e/launch.ts'
import { EMPTY_STOPS, fullStops } from '../e2e/stops.ts'
import { Tour, type Look, type Stop } from '../e2e/tour.ts'
import { englishWords } from './support/english-words.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { scratchFolder } from './support/scratch.ts'
import { tabRound } from './support/tab-round.ts'

const FROZEN = 'core/project/fixtures/format-5.tonewright'
const LOOKS = (['en', 'ja'] as const).flatMap((language) =>
  (['light', 'dark'] as const).map((theme): Look => ({ language, theme })),
)
const { values: options } = parseArgs({
  options: { look: { type: 'string' }, stops: { type: 'string' }, screenshots: { type: 'string' } },
})
const nameOf = ({ language, theme }: Look): string => `${language}-${theme}`

const findings = new Map<string, Finding & { places: Set<string> }>()
function note(place: string, finding: Finding): void {
  const key = JSON.stringify(finding).replace(/reka-[\w-]+/g, '')
  findings.set(key, { ...finding, places: (findings.get(key)?.places ?? new Set<string>()).add(place) })
}

async function inspect({ page }: Tour, stop: Stop, look: Look): Promise<Finding[]> {
  if (options.screenshots)
    await page.screenshot({ path: join(options.screenshots, `${nameOf(look)} ${stop.name}.png`) })
  const found = [...(await axeFindings(page)), ...(await clippingFindings(page))]
  if (await hasLostFocus(page)) found.push({ kind: 'keyboard', rule: 'focus lost on arriving', element: '' })
  if (look.language === 'ja')
    for (const text of await shownTexts(page))
      if (englishWords(text).length > 0)
        found.push({ kind: 'language', rule: englishWords(text).join(' '), element: text.trim().slice(0, 140) })
  // The order of the controls is the same in every look, and a menu has the arrows instead.
  if (look === LOOKS[0] && !stop.name.endsWith('menu')) found.push(...(await tabRound(page)))
  return found
}

function unreached(error: Error): Finding[] {
  process.exitCode = 1
  return [{ kind: 'error', rule: 'not visited', element: error.message.slice(0, 200) }]
}

/** @returns the number of states visited */
async function walk(project: string, stops: Stop[], look: Look): Promise<number> {
  const chosen = stops.filter(({ name }) => new RegExp(options.stops ?? '').test(name))
  const app = await launch({ home: scratchFolder(), project })
  try {
    const tour = new Tour(app.page)
    await tour.show('corpus')
    await tour.wear(look)
    for (const stop of chosen) {
      const place = `${stop.name} (${nameOf(look)})`
      const found = await tour.visit(stop, () => inspect(tour, stop, look)).catch(unreached)
      for (const finding of found) note(place, finding)
      await tour.settle()
      if (stop.leave && (await hasLostFocus(app.page)))
        note(place, { kind: 'keyboard', rule: 'focus lost on leaving', element: '' })
      for (const error of app.errors.splice(0)) note(place, { kind: 'error', rule: 'logged', element: error })
    }
  } finally {
    await app.kill()
  }
  return chosen.length
}

if (!usesBrowser) throw new Error('The tour needs Chromium, and would run under Electron here.')
const empty = join(scratchFolder(), 'empty.tonewright')
const backend = createBackend({ threads: 1 })
unwrap(await backend.call('project.create', { project: empty }))
await backend.close()

let states = 0
for (const look of LOOKS.filter((it) => (options.look ?? nameOf(it)) === nameOf(it))) {
  const folder = scratchFolder()
  for (const path of [FROZEN, 'resources/demo/japanese-synthetic'])
    cpSync(installedPath(path), join(folder, path), { recursive: true })
  states += await walk(join(folder, FROZEN), fullStops(join(folder, FROZEN)), look)
  states += await walk(empty, EMPTY_STOPS, look)
}

console.log(`${states} states, ${findings.size} distinct findings.`)
printHead('Kind', 'Rule', 'Element', 'States', 'First in')
for (const { kind, rule, element, places } of [...findings.values()].sort((a, b) =>
  (a.kind + a.rule).localeCompare(b.kind + b.rule),
))
  printRow(
    kind,
    rule,
    element.replace(/\s+/g, ' ').replaceAll('|', '\\|'),
    places.size,
    [...places].slice(0, 3).join(', '),
  )
