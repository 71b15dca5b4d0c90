import { Command } from 'commander'
import { contextUnits } from '../core/methods/hsmm/contexts/context-units.ts'
import { fitModelSet } from '../core/methods/hsmm/fit-model-set.ts'
import { generateContour } from '../core/methods/hsmm/generate-contour.ts'
import type { ModelSet } from '../core/methods/hsmm/model-set.ts'
import { prepareCorpus } from '../core/methods/hsmm/prepared-corpus.ts'
import { scoreContours } from '../core/methods/hsmm/scores.ts'
import { meanLogF0 } from '../core/methods/hsmm/speaker-register.ts'
import { inlineWorkers } from '../core/methods/hsmm/testing/inline-workers.ts'
import { DEFAULT_SETTINGS, type ModelRecording, type TrainingCorpus } from '../core/methods/hsmm/training.ts'
import { seededRandom, shuffled } from '../core/methods/numerics/random.ts'
import { mean } from '../core/methods/numerics/statistics.ts'
import { Project } from '../core/project/project.ts'
import { labelsOf } from '../core/project/recording-labels.ts'
import { listRecordings } from '../core/project/recordings.ts'
import { readTrack } from '../core/project/tracks.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { analysedProject } from './support/run-command.ts'

const command = new Command()
  .description('Adapt the other speakers’ average model to a few sentences of each speaker, and score it on the rest.')
  .argument('<corpus>', 'a folder for each speaker, or an analysed project')
  .option('--tier <name>', 'the tones', 'targets')
  .option('--sentences <count>', 'how many are adapted to', '10')
  .option('--draws <count>', 'how often they are drawn', '5')
  .parse()
const [corpus] = command.args
const { tier, ...asked } = command.opts<{ tier: string; sentences: string; draws: string }>()
const settings = { ...DEFAULT_SETTINGS, unit: 'prosodic', tier, seed: 1 } as const
/** By default a leaf needs more units than a few sentences have, so their own model is also given small leaves. */
const SMALL_LEAF = 5

const project = new Project(corpus.endsWith('.tonewright') ? corpus : analysedProject(corpus))
const recordings = listRecordings(project).flatMap((recording): ModelRecording | [] => {
  const [labels, recorded] = [labelsOf(project, recording), readTrack(project, recording.id)]
  return recorded && contextUnits(labels, 'prosodic', tier).length > 0
    ? { speaker: recording.speaker, labels, recorded }
    : []
})

async function fit(training: TrainingCorpus, minimumCount: number = settings.minimumCount): Promise<ModelSet> {
  const workers = inlineWorkers()
  const prepared = await prepareCorpus(training, settings, () => workers.yieldOrCancel())
  return (
    await fitModelSet(
      prepared,
      () => true,
      { ...settings, minimumCount },
      workers,
      () => undefined,
    )
  ).model
}

function spreadOf(speech: ModelRecording[]): number {
  return (
    scoreContours(
      speech.map((it) => ({ ...it, generated: it.recorded })),
      'continuous',
    ).recordedSd ?? NaN
  )
}

/** RMSE and correlation, with contours in the register `level` and their excursions from it multiplied by `range`. */
function score(model: ModelSet, test: ModelRecording[], level: number, range = 1): number[] {
  const pairs = test.flatMap((recording) => {
    const contour = generateContour(model, recording.labels, { speakerMeanLogF0: level })
    if (!contour) return []
    const f0Hz = contour.f0Hz.map((hz) => Math.exp(level + range * (Math.log(hz) - level)))
    return { ...recording, generated: { ...contour, f0Hz } }
  })
  const { rmseCents, correlation } = scoreContours(pairs, 'continuous')
  return [rmseCents ?? NaN, correlation ?? NaN]
}

/** `trials` is [trial][system][measure]. */
function printMeans(title: string, trials: number[][][]): void {
  const cells = trials[0].map((_, system) => {
    const [cents, correlation] = [0, 1].map((measure) => mean(trials.map((trial) => trial[system][measure])))
    return `${cents.toFixed(0)} (${correlation.toFixed(2)})`
  })
  const wins = trials.filter(([adapted, ...others]) => others.every((other) => adapted[0] < other[0]))
  printRow(title, ...cells, `${wins.length} of ${trials.length}`)
}

printHead(
  ...['Speaker', 'Adapted, cents (r)', 'Average, their mean', 'Average, their mean and range'],
  ...['Their sentences alone', `The same, leaves of ${SMALL_LEAF}`, 'Draws that adapting wins'],
)
const all: number[][][] = []
for (const [speaker, own] of Map.groupBy(recordings, (it) => it.speaker)) {
  const others = recordings.filter((it) => it.speaker !== speaker)
  const average = await fit({ recordings: others })
  const trials: number[][][] = []
  for (let draw = 1; draw <= Number(asked.draws); draw++) {
    const test = shuffled(own, seededRandom(draw))
    const few = test.splice(0, Number(asked.sentences))
    // Every system knows the speaker's mean from the same few sentences, and nothing of the rest.
    const level = meanLogF0(few.map(({ recorded }) => recorded)) ?? NaN
    trials.push([
      score(await fit({ recordings: few, average }), test, level),
      score(average, test, level),
      score(average, test, level, spreadOf(few) / spreadOf(others)),
      score(await fit({ recordings: few }), test, level),
      score(await fit({ recordings: few }, SMALL_LEAF), test, level),
    ])
  }
  printMeans(speaker, trials)
  all.push(...trials)
}
printMeans('All', all)
