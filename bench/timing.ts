/**
 * Timing prediction in ten folds by recording, on a project with X-JToBI tones.
 * The baselines take the commoner class, and each tone's mean position: from the phrase's start, or from its landmark.
 */
import { Command } from 'commander'
import { sum, mean } from '../core/methods/numerics/statistics.ts'
import { scoreTiming, type TimingScore } from '../core/methods/hsmm/testing/score-timing.ts'
import { timingExamples, type TimingExample } from '../core/methods/hsmm/timing/timing-examples.ts'
import { OPTIONAL_TONES, TIMED_TONES, type TimedTone } from '../core/methods/hsmm/timing/timing-model.ts'
import { landmarkPosition } from '../core/methods/hsmm/timing/tone-position.ts'
import { trainTiming } from '../core/methods/hsmm/timing/train-timing.ts'
import { Project } from '../core/project/project.ts'
import { listRecordings } from '../core/project/recordings.ts'
import { readTiers } from '../core/project/tiers.ts'

const FOLDS = 10

const [path] = new Command()
  .description('Cross-validate the prediction of tones and their times.')
  .argument('<project>', 'with X-JToBI tones')
  .parse().args
const project = new Project(path)
const recordings = listRecordings(project).map(({ id, seconds }) =>
  timingExamples({ seconds, tiers: readTiers(project, id) }),
)
project.close()
const folds = Array.from({ length: FOLDS }, (_, fold) => ({
  training: recordings.filter((_, index) => index % FOLDS !== fold).flat(),
  test: recordings.filter((_, index) => index % FOLDS === fold).flat(),
}))

let score: TimingScore | undefined
for (const { training, test } of folds) {
  const model = trainTiming(training)
  if (model) score = scoreTiming(model, test, score)
}
if (!score) throw new Error('The project needs two recordings or more with X-JToBI tones and moras.')
const { phrases, correct, positions } = score

function baselineErrors(tone: TimedTone, isFromLandmark: boolean): number[] {
  const offsets = (examples: TimingExample[]): number[] =>
    examples.flatMap(({ features, positions: { [tone]: position } }) =>
      position === undefined ? [] : position - (isFromLandmark ? landmarkPosition(tone, features) : 0),
    )
  return folds.flatMap(({ training, test }) => {
    const usual = mean(offsets(training)) || 0
    return offsets(test).map((offset) => offset - usual)
  })
}

const percent = (count: number): string => ((100 * count) / phrases).toFixed(1)
console.log(`${phrases} phrases. Presence, % correct:`)
console.table(
  OPTIONAL_TONES.map((tone) => {
    const having = (examples: TimingExample[]): number => examples.filter((it) => tone in it.positions).length
    const commoner = folds.map(({ training, test }) =>
      2 * having(training) > training.length ? having(test) : test.length - having(test),
    )
    return { tone, 'C4.5': percent(correct[tone]), 'commoner class': percent(sum(commoner)) }
  }),
)

function positionRow(name: string, tones: readonly TimedTone[]): object {
  const count = sum(tones.map((tone) => positions[tone].tones))
  const rms = (squared: number[]): string => Math.sqrt(sum(squared) / count).toFixed(3)
  const baseline = (isFromLandmark: boolean): string =>
    rms(tones.flatMap((tone) => baselineErrors(tone, isFromLandmark)).map((error) => error ** 2))
  const regression = rms(tones.map((tone) => positions[tone].squaredErrorMoras))
  return { tone: name, count, regression, 'mean from landmark': baseline(true), 'mean position': baseline(false) }
}

const met = TIMED_TONES.filter((tone) => positions[tone].tones > 0)
console.log('Position, RMS error in moras:')
console.table([...met.map((tone) => positionRow(tone, [tone])), positionRow('all', met)])
