import type { InEnglish } from '../../output/message.ts'
import { alignedTable, counted, megabytes, noted, oneLine, percent, wrote, type Report } from '../../output/report.ts'
import type { Reported } from '../../runtime/call.ts'
import type { buildTest } from './build-call.ts'
import type { scoreTest } from './score-call.ts'
import type { listCodedSources } from './source-codes.ts'
import type { TestSummary } from './summaries.ts'
import type { listTests } from './test-calls.ts'

type Scores = Reported<typeof scoreTest>

const DESIGN_NAMES = { ab: 'AB preference', xab: 'XAB', similarity: 'similarity rating' }
const CAUTION =
  'Items and repeats from one listener are not independent, so p and the intervals over answers overstate the ' +
  'certainty. The test by listener counts each listener once.'

const pIs = (p: number | null): string => (p === null ? 'no test' : `p = ${Number(p.toPrecision(3))}`)
const rating = (value: number | null): string => value?.toFixed(2) ?? '-'

export function describeTest({
  name,
  design,
  items,
  trials,
  answers,
  listeners,
  bytes,
}: InEnglish<TestSummary>): string {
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
  const rows = sources.map(({ code, label, stale }) => [code, stale ? `${label} (stale)` : label].map(oneLine))
  return { lines: alignedTable(rows, [0, 1]) }
}

export function reportBuiltTest(test: Reported<typeof buildTest>): Report {
  const shortfall = `Only ${counted(test.items, 'item')} of the ${test.itemsWanted} asked for could be drawn.`
  const identical = test.identical.map(({ conditions, items }) => {
    const names = conditions.map((condition) => (condition < 0 ? 'the reference' : `condition ${condition + 1}`))
    return `The very same sound in ${items} of ${counted(test.items, 'item')}: ${names.join(' and ')}.`
  })
  return {
    lines: [...testLines(test), 'To run it, open the project in the window and go to Listen.'],
    notes: [...noted('Passed over', test.skipped), ...(test.items < test.itemsWanted ? [shortfall] : []), ...identical],
  }
}

export function reportTests({ tests }: Reported<typeof listTests>): Report {
  const lines = tests.flatMap((test) => [
    ...testLines(test),
    ...test.listeners.map(({ name, answered }) => `  Listener ${oneLine(name)}: ${answered} of ${test.trials}`),
  ])
  return { lines: lines.length > 0 ? lines : ['There is no listening test yet. Build one with build-test.'] }
}

function comparisonLines({ test, comparisons }: Scores): string[] {
  const tie = test.design === 'similarity' ? 'rated alike' : 'no preference'
  return comparisons.flatMap(({ conditions, tally, share, interval, adjustedP, byListener }) => [
    '',
    `${conditions.map(oneLine).join(' against ')}`,
    `  ${tally.first} to ${tally.second}${test.design === 'ab' ? '' : `, ${tie} ${tally.ties} (left out)`}; ` +
      `${pIs(tally.p)}${comparisons.length > 1 ? `, after Holm’s correction ${pIs(adjustedP)}` : ''}`,
    ...(share !== null && interval
      ? [`  Share of the first ${percent(share)}, 95 % interval ${interval.map(percent).join(' to ')}`]
      : []),
    `  By listener ${byListener.first} to ${byListener.second}, tied ${byListener.ties}; ${pIs(byListener.p)}`,
  ])
}

function ratingLines({ test, ratings }: Scores): string[] {
  if (ratings.length === 0) return []
  const rows = ratings.map(({ condition, mean, interval, counts }) => [
    ...[oneLine(condition), rating(mean), interval?.map(rating).join(' to ') ?? '-', ...counts.map(String)],
  ])
  const points = test.scale.map((text, point) => `${point} ${oneLine(text)}`)
  return ['', ...alignedTable([['', 'mean', '95 % interval', ...points], ...rows], [0])]
}

function listenerLines({ test, listeners }: Scores): string[] {
  const rows = listeners.map(({ name, answers, replays, repeats, tallies, meanRatings, sides }) => [
    ...[oneLine(name), `${answers} of ${test.trials}`, String(replays)],
    repeats.pairs > 0 ? `${repeats.consistent} of ${repeats.pairs}` : '-',
    (sides ? tallies.map(({ first, second }) => `${first} to ${second}`) : meanRatings.map(rating)).join(', '),
  ])
  const outcome = test.design === 'similarity' ? 'mean ratings' : 'preferences'
  return ['', ...alignedTable([['listener', 'answers', 'replays', 'consistent', outcome], ...rows], [0, 4])]
}

export function reportTestScores(scores: Scores): Report {
  const results =
    scores.answers === 0
      ? ['There are no answers to score. Run the test in the window, under Listen.']
      : [...ratingLines(scores), ...comparisonLines(scores), ...listenerLines(scores), '', CAUTION]
  const leftOut = scores.leftOut.map((name) => `Left out: ${oneLine(name)}`)
  return { lines: [describeTest(scores.test), ...leftOut, ...results, ...wrote(scores.files)] }
}
