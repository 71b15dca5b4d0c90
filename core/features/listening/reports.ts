import type { InEnglish } from '../../output/message.ts'
import { counted, megabytes, oneLine, type Report } from '../../output/report.ts'
import { sidewaysLines, tableLines } from '../../output/table-text.ts'
import { tableOf } from '../../output/table.ts'
import type { Reported } from '../../runtime/call.ts'
import type { buildTest } from './build-call.ts'
import type { buildFolderTest } from './folder/folder-calls.ts'
import type { importAnswers } from './page/import-answers.ts'
import type { scoreTest } from './score-call.ts'
import type { listCodedSources } from './source-codes.ts'
import type { TestSummary } from './summaries.ts'
import { scoreTables } from './tables.ts'
import type { leaveOutListeners, listTests } from './test-calls.ts'

const DESIGN_NAMES = {
  ab: 'AB preference',
  xab: 'XAB',
  similarity: 'similarity rating',
  'best-worst': 'best and worst of three',
  identification: 'identification',
  ax: 'AX discrimination',
}
const HOW_TO_RUN = 'To run it, open the project in the window and go to Listen, or export it as listening-html.'
const CAUTION =
  'Items and repeats from one listener are not independent, so p and the intervals over answers overstate the ' +
  'certainty. The test by listener counts each listener once.'

const CROSSOVER_CAUTION =
  'The fit to all answers takes them as independent, and listeners who differ flatten it. The listeners’ mean counts ' +
  'each once. An abrupt change lies somewhere between its two limits.'

export function describeTest(test: InEnglish<TestSummary>): string {
  const { name, design, items, trials, answers, listeners, bytes } = test
  return (
    `Listening test ${oneLine(name)}: ${DESIGN_NAMES[design]}, ${test.layout ? counted(test.conditions.length, 'sound') : counted(items, 'item')} ` +
    `(${megabytes(bytes)}), ${counted(trials, 'trial')} a listener, ` +
    `${counted(answers, 'answer')} from ${counted(listeners.filter(({ answered }) => answered > 0).length, 'listener')}`
  )
}

function testLines(test: InEnglish<TestSummary>): string[] {
  const { layout, practice, rounds, breakEvery } = test
  const breaks = breakEvery > 0 ? `a break every ${counted(breakEvery, 'trial')}` : 'no breaks'
  const procedure = `  ${counted(practice, 'practice trial')}, ${counted(rounds, 'round')}, ${breaks}`
  if (layout) {
    const series = layout.within.length > 0 ? `, in a series for each ${layout.within.join(' and ')}` : ''
    return [describeTest(test), procedure, `  Along ${layout.along}${series}`]
  }
  return [
    describeTest(test),
    ...(practice > 0 || rounds > 1 || breakEvery > 0 ? [procedure] : []),
    ...(test.reference === null ? [] : [`  Reference: ${oneLine(test.reference)}`]),
    ...test.conditions.map((name, index) => `  Condition ${index + 1}: ${oneLine(name)}`),
  ]
}

export function reportTestSources({ sources, joined }: Reported<typeof listCodedSources>): Report {
  const table = tableOf(
    [...sources, ...joined],
    [
      ['code', 'code', { title: 'Code' }],
      ['label', ({ label, stale }) => (stale ? `${label} (stale)` : label), { title: 'Sound' }],
    ],
  )
  return { lines: tableLines(table).slice(1) }
}

export function reportBuiltTest(test: Reported<typeof buildTest>): Report {
  const shortfall = `Only ${counted(test.items, 'item')} of the ${test.itemsWanted} asked for could be drawn.`
  const identical = test.identical.map(({ conditions, items }) => {
    const names = conditions.map((condition) => (condition < 0 ? 'the reference' : `condition ${condition + 1}`))
    return `The very same sound in ${items} of ${counted(test.items, 'item')}: ${names.join(' and ')}.`
  })
  return {
    lines: [...testLines(test), HOW_TO_RUN],
    notes: [test.items < test.itemsWanted && shortfall, ...identical],
  }
}

export function reportFolderTest(test: Reported<typeof buildFolderTest>): Report {
  const names = test.identical.map(({ conditions }) => conditions.map((sound) => test.conditions[sound]).join(' and '))
  return { lines: [...testLines(test), HOW_TO_RUN], notes: names.map((it) => `The very same sound: ${it}.`) }
}

export function reportImportedAnswers({ imported, removed }: Reported<typeof importAnswers>): Report {
  const lines = [
    ...imported.map(({ test, listener, added }) => `${listener}, in ${test}: ${counted(added, 'new answer')}`),
    ...removed.map(({ test, listener }) => `${listener}, in ${test}: removed`),
  ]
  return { lines: lines.map(oneLine) }
}

export function reportLeftOut({ test, leftOut }: Reported<typeof leaveOutListeners>): Report {
  return { lines: [oneLine(`Left out of ${test}: ${leftOut.join(', ') || 'nobody'}`)] }
}

export function reportTests({ tests }: Reported<typeof listTests>): Report {
  const lines = tests.flatMap((test) => [
    ...testLines(test),
    ...test.listeners.map(
      ({ name, answered, isLeftOut }) =>
        `  Listener ${oneLine(name)}: ${answered} of ${test.trials}${isLeftOut ? ', left out' : ''}`,
    ),
  ])
  return { lines: lines.length > 0 ? lines : ['There is no listening test yet. Build one with build-test.'] }
}

export function reportTestScores(scores: Reported<typeof scoreTest>): Report {
  const { ratings, comparisons, crossovers, responses, discrimination } = scoreTables(scores.test, scores)
  // By number, since two names would make each line too long for a terminal.
  const { listeners, bestWorst } = scoreTables(
    scores.test,
    scores,
    (name) => `${scores.test.conditions.indexOf(name) + 1}`,
  )
  const pairs = comparisons.rows.map((row) => sidewaysLines({ ...comparisons, rows: [row] }))
  const groups = scores.groupTable ? tableLines(scores.groupTable) : []
  const fits = crossovers?.rows.map((row) => sidewaysLines({ ...crossovers, rows: [row] })) ?? []
  const own = [bestWorst, responses, discrimination].map((table) => (table ? tableLines(table) : []))
  const caution = crossovers ? [CROSSOVER_CAUTION] : scores.test.layout ? [] : [CAUTION]
  const parts = [tableLines(ratings), ...own, ...fits, ...pairs, groups, tableLines(listeners), caution].filter(
    ({ length }) => length > 0,
  )
  const results =
    scores.answers === 0
      ? ['There are no answers to score. Run the test in the window, under Listen, or use import-answers.']
      : parts.flatMap((lines) => ['', ...lines])
  return {
    lines: [...testLines(scores.test), ...scores.leftOut.map((name) => `Left out: ${oneLine(name)}`), ...results],
  }
}
