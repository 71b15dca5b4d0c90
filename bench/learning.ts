/**
 * `draft --learn` on a corpus with one folder a speaker, and TextGrids with the tiers `syllable`, `tones` and `targets`.
 * Each run is a copy of the project in which all but the training recordings have lost their labels.
 */
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { Command } from 'commander'
import type { Reported } from '../core/runtime/call.ts'
import type { CALLS } from '../core/features/index.ts'
import { alignItems } from '../core/methods/annotation/agreement/align-items.ts'
import { labelAgreement, type LabelPair } from '../core/methods/annotation/agreement/label-agreement.ts'
import type { Item } from '../core/methods/annotation/tier.ts'
import { itemsIn } from '../core/methods/learning/passage.ts'
import { seededRandom, shuffled } from '../core/methods/numerics/random.ts'
import { mean } from '../core/methods/numerics/statistics.ts'
import { Project } from '../core/project/project.ts'
import { listRecordings } from '../core/project/recordings.ts'
import { readPeaks } from '../core/project/skeletons.ts'
import { deleteTier, readTiers, tierHeadsOf } from '../core/project/tiers.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { analysedProject, runCommand } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'

const FOLDS = 3
const FEW = 20
const DRAWS = 3
const NEAR_SECONDS = 0.05
const PAIRED_SECONDS = 0.15

const [corpus] = new Command().argument('<corpus>', 'a folder of speech, or an analysed project').parse().args
const source = corpus.endsWith('.tonewright') ? corpus : analysedProject(corpus)

function within<Result>(path: string, work: (project: Project) => Result): Result {
  const project = new Project(path)
  try {
    return project.transaction(() => work(project))
  } finally {
    project.close()
  }
}

const labelsIn = (project: Project, id: number, tier: string): Item[] =>
  (readTiers(project, id).find(({ name }) => name === tier)?.items ?? []).filter(({ text }) => text !== '')

const recordings = within(source, (project) =>
  listRecordings(project).map(({ id, name, speaker }) => ({
    ...{ id, name, speaker, syllables: labelsIn(project, id, 'syllable') },
    ...{ tones: labelsIn(project, id, 'tones'), targets: labelsIn(project, id, 'targets') },
  })),
)
type Row = (typeof recordings)[number]
type Tier = 'tones' | 'targets'
type Drafted = Row & { drafts: Item[] }

/** A copy in which only `training` has the tier, and nothing but syllables can give it away. */
function copyWith(tier: Tier, training: Row[]): string {
  const path = join(scratchFolder(), 'run.tonewright')
  copyFileSync(source, path)
  within(path, (project) => {
    for (const row of recordings)
      for (const { id, name } of tierHeadsOf(project, row.id))
        if (name !== 'syllable' && !(name === tier && training.includes(row))) deleteTier(project, id)
  })
  return path
}

const draft = (
  path: string,
  tier: Tier,
  ...flags: string[]
): ReturnType<typeof runCommand<Reported<(typeof CALLS)['labels.draft']>>> =>
  runCommand('draft', path, '--learn', tier, ...flags)

const speakers = [...new Set(recordings.map(({ speaker }) => speaker))].sort()
const folds = Array.from({ length: FOLDS }, (_, fold) => speakers.filter((_, at) => at % FOLDS === fold))

function leftOut(tier: Tier, fold: string[], draw?: number): Drafted[] {
  const others = recordings.filter(({ speaker }) => !fold.includes(speaker))
  const path = copyWith(tier, draw ? shuffled(others, seededRandom(draw)).slice(0, FEW) : others)
  draft(path, tier, ...fold.flatMap((speaker) => ['--speaker', speaker]))
  const tested = recordings.filter(({ speaker }) => fold.includes(speaker))
  return within(path, (project) => tested.map((row) => ({ ...row, drafts: labelsIn(project, row.id, tier) })))
}

function bySyllable(rows: Drafted[]): (LabelPair & { confidence?: number })[] {
  return rows.flatMap(({ syllables, tones, drafts }) =>
    syllables.map((syllable) => {
      const [person, drafted] = [tones, drafts].map((items) => itemsIn(items, syllable).at(0))
      return { first: person?.text ?? '', second: drafted?.text ?? '', confidence: drafted?.confidence }
    }),
  )
}

const percent = (share: number): string => (100 * share).toFixed(1)
const kappaOf = (rows: Drafted[]): string => labelAgreement(bySyllable(rows)).kappa?.toFixed(3) ?? ''
const draws = Array.from({ length: DRAWS }, (_, at) => at + 1)
const crossed = (tier: Tier): Drafted[][] => [
  folds.flatMap((fold) => leftOut(tier, fold)),
  folds.flatMap((fold) => draws.flatMap((draw) => leftOut(tier, fold, draw))),
]

const tones = crossed('tones')
printHead('Kappa by syllable of `tones`', 'From the other folds', `From ${FEW} of their recordings`)
for (const group of [speakers, ...folds])
  printRow(group.join(' '), ...tones.map((rows) => kappaOf(rows.filter(({ speaker }) => group.includes(speaker)))))

printHead('Confidence', 'Drafts', 'Mean %', 'Right %', `Drafts from ${FEW}`, 'Mean %', 'Right %')
for (const [low, high] of [
  [0, 0.5],
  [0.5, 0.75],
  [0.75, 0.9],
  [0.9, 1.01],
]) {
  const cells = tones.flatMap((rows) => {
    const own = bySyllable(rows).filter(({ confidence = -1 }) => confidence >= low && confidence < high)
    const shares = [own.map(({ confidence = 0 }) => confidence), own.map((it) => Number(it.first === it.second))]
    return [own.length, ...shares.map((values) => percent(mean(values)))]
  })
  printRow(`${low} to ${Math.min(1, high)}`, ...cells)
}

/** The skeleton's peaks as H, and as L the valleys that `sides` names. */
function skeletons(): Drafted[][] {
  const path = copyWith('targets', [])
  runCommand('skeleton', path)
  return within(path, (project) =>
    ([['rise', 'fall'], ['rise']] as const).map((sides) =>
      recordings.map((row) => {
        const points = readPeaks(project, row.id).flatMap((peak) => [
          [peak.time, 'H'] as const,
          ...sides.map((side) => [peak[side].time, 'L'] as const),
        ])
        const drafts = [...new Map(points)].map(([time, text]) => ({ start: time, end: time, text }))
        return { ...row, drafts: drafts.sort((a, b) => a.start - b.start) }
      }),
    ),
  )
}

function printTargets(title: string, rows: Drafted[], labels: string[]): void {
  const only = (items: Item[], label: string): Item[] => items.filter(({ text }) => text === label)
  const aligned = (reach: number): ReturnType<typeof alignItems> =>
    rows.flatMap((row) =>
      labels.flatMap((it) => alignItems(only(row.targets, it), only(row.drafts, it), 'point', reach)),
    )
  const [near, paired] = [aligned(NEAR_SECONDS), aligned(PAIRED_SECONDS)]
  const errorsMs = (pairs: typeof near): number[] =>
    pairs.flatMap(({ first, second }) => (first && second ? 1000 * Math.abs(first.start - second.start) : []))
  const shares = [paired, near].flatMap((pairs) =>
    (['first', 'second'] as const).map((side) => errorsMs(pairs).length / pairs.filter((it) => it[side]).length),
  )
  const errors = errorsMs(paired).sort((a, b) => a - b)
  printRow(title, ...shares.map(percent), errors[errors.length >> 1].toFixed(1), mean(errors).toFixed(1))
}

const [targets, fewTargets] = crossed('targets')
const [bothValleys, risingValleys] = skeletons()
const reaches = [PAIRED_SECONDS, NEAR_SECONDS].map((seconds) => `within ${1000 * seconds} ms %`)
printHead('`targets`', ...reaches.flatMap((it) => [`Found ${it}`, `Right ${it}`]), 'Median error, ms', 'Mean error, ms')
printTargets('L and H, learnt', targets, ['L', 'H'])
printTargets(`L and H, from ${FEW}`, fewTargets, ['L', 'H'])
printTargets('Skeleton: peaks and valleys', bothValleys, ['L', 'H'])
printTargets('Skeleton: peaks and the valleys before them', risingValleys, ['L', 'H'])
printTargets('S and E, learnt', targets, ['S', 'E'])

printHead('The whole command', 'Learnt from', 'Drafted', 'Seconds', 'CPU seconds', 'Peak MB')
const few = shuffled(recordings, seededRandom(1)).slice(0, FEW)
const one = recordings.filter((row) => !few.includes(row)).slice(0, 1)
const idle = runCommand('info', source)
printRow('`info`, for comparison', '', '', idle.seconds.toFixed(2), idle.cpuSeconds.toFixed(2), '')
for (const tier of ['tones', 'targets'] as const) {
  for (const [training, chosen] of [
    [recordings, []],
    [few, one],
    [few, []],
  ] as Row[][][]) {
    const run = draft(copyWith(tier, training), tier, ...chosen.map(({ speaker, name }) => `${speaker}/${name}`))
    const costs = [run.seconds.toFixed(2), run.cpuSeconds.toFixed(2), run.peakMegabytes.toFixed(0)]
    printRow(tier, training.length, run.output.drafted, ...costs)
  }
}
