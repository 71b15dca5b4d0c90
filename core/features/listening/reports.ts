import type { InEnglish } from '../../output/message.ts'
import { counted, megabytes, oneLine, type Report } from '../../output/report.ts'
import { sidewaysLines, tableLines } from '../../output/table-text.ts'
import { tableOf } from '../../output/table.ts'
import type { Reported } from '../../runtime/call.ts'
import type { buildTest } from './build-call.ts'
import type { scoreTest } from './score-call.ts'
import type { listCodedSources } from './source-codes.ts'
import type { TestSummary } from './summaries.ts'
import { scoreTables } from './tables.ts'
import type { listTests } from './test-calls.ts'

const DESIGN_NAMES = { ab: 'AB preference', xab: 'XAB', similarity: 'similarity rating' }
const CAUTION =
  'Items and repeats from one listener are not independent, so p and the intervals over answers overstate the ' +
  'certainty. The test by listener counts each listener once.'

export function describeTest(test: InEnglish<TestSummary>): string {
  const { name, design, items, trials, answers, listeners, bytes } = test
  return (
    `Listening test ${oneLine(name)}: ${DESIGN_NAMES[design]}, ${counted(items, 'item')} ` +
    `(${megabytes(bytes)}), ${counted(trials, 'trial')} a listener, ` +
    `${counted(answers, 'answer')} from ${counted(listeners.filter(({ answered }) => answered > 0).length, 'listener')}`
  )
}

function testLines(test: InEnglish<TestSummary>): string[] {
  return [
    describeTest(test),
    ...(test.reference === null ? [] : [`  Reference: ${oneLine(test.reference)}`]),
    ...test.conditions.map((name, index) => `  Condition ${index + 1}: ${oneLine(name)}`),
  ]
}

export function reportTestSources({ sources }: Reported<typeof listCodedSources>): Report {
  const table = tableOf(sources, [
    ['code', 'code', { title: 'Code' }],
    ['label', ({ label, stale }) => (stale ? `${label} (stale)` : label), { title: 'Sound' }],
  ])
  return { lines: tableLines(table).slice(1) }
}

export function reportBuiltTest(test: Reported<typeof buildTest>): Report {
  const shortfall = `Only ${counted(test.items, 'item')} of the ${test.itemsWanted} asked for could be drawn.`
  const identical = test.identical.map(({ conditions, items }) => {
    const names = conditions.map((condition) => (condition < 0 ? 'the reference' : `condition ${condition + 1}`))
    return `The very same sound in ${items} of ${counted(test.items, 'item')}: ${names.join(' and ')}.`
  })
  return {
    lines: [...testLines(test), 'To run it, open the project in the window and go to Listen.'],
    notes: [test.items < test.itemsWanted && shortfall, ...identical],
  }
}

export function reportTests({ tests }: Reported<typeof listTests>): Report {
  const lines = tests.flatMap((test) => [
    ...testLines(test),
    ...test.listeners.map(({ name, answered }) => `  Listener ${oneLine(name)}: ${answered} of ${test.trials}`),
  ])
  return { lines: lines.length > 0 ? lines : ['There is no listening test yet. Build one with build-test.'] }
}

export function reportTestScores(scores: Reported<typeof scoreTest>): Report {
  const { ratings, comparisons } = scoreTables(scores.test, scores)
  // By number, since two names would make each line too long for a terminal.
  const { listeners } = scoreTables(scores.test, scores, (name) => `${scores.test.conditions.indexOf(name) + 1}`)
  const pairs = comparisons.rows.map((row) => sidewaysLines({ ...comparisons, rows: [row] }))
  const groups = scores.groupTable ? tableLines(scores.groupTable) : []
  const parts = [tableLines(ratings), ...pairs, groups, tableLines(listeners), [CAUTION]].filter(
    ({ length }) => length > 0,
  )
  const results =
    scores.answers === 0
      ? ['There are no answers to score. Run the test in the window, under Listen.']
      : parts.flatMap((lines) => ['', ...lines])
  return {
    lines: [...testLines(scores.test), ...scores.leftOut.map((name) => `Left out: ${oneLine(name)}`), ...results],
  }
}
