import type { TreeEntry } from '../../methods/hsmm/describe/descriptions.ts'
import { STATES } from '../../methods/hsmm/model-set.ts'
import { BAND_EDGES_HZ } from '../../methods/hsmm/spectra/spectral-streams.ts'
import type { TimingDescription } from '../../methods/hsmm/timing/describe-timing.ts'
import { rounded } from '../../output/figures/numbers.ts'
import { msg, type Message } from '../../output/message.ts'
import { tableOf, type Column, type Table } from '../../output/table.ts'

function figure(key: string, title: Message, read: (entry: TreeEntry) => number | undefined): Column<TreeEntry> {
  return [key, (entry) => rounded(read(entry) ?? NaN), { title, decimals: 0 }]
}

/** Below it, as in a pause, F0 rests on a few stray frames and would only mislead. */
const LEAST_VOICING = 0.02

const pitchOf = ({ f0 }: TreeEntry): TreeEntry['f0'] => (f0 && f0.voicing >= LEAST_VOICING ? f0 : undefined)

function bandColumns(measure: string, read: (entry: TreeEntry) => number[] | undefined): Column<TreeEntry>[] {
  return BAND_EDGES_HZ.slice(1).map((topHz, band) => {
    const [low, high] = [BAND_EDGES_HZ[band] / 1000, topHz / 1000]
    const title = msg('{low}–{high} kHz (dB)', { low, high })
    return figure(`${measure}_${low}_${high}_khz_db`, title, (entry) => read(entry)?.[band])
  })
}

/** What the tree with this root predicts, in units that read well as whole numbers. */
function figureColumns(root: TreeEntry): Column<TreeEntry>[] {
  const units = figure('units', msg('Units'), ({ units }) => units)
  if (root.f0) {
    return [
      units,
      figure('hz', msg('F0 (Hz)'), (entry) => pitchOf(entry)?.hz),
      figure('sd_cents', msg('SD (cents)'), (entry) => pitchOf(entry)?.sdCents),
      figure('cents_per_s', msg('Slope (cents/s)'), (entry) => pitchOf(entry)?.centsPerSecond),
      figure('voiced_percent', msg('Voiced (%)'), ({ f0 }) => f0 && 100 * f0.voicing),
    ]
  }
  if (root.spectrum) {
    const level = figure('level_db', msg('Level (dB)'), ({ spectrum }) => spectrum?.levelDb)
    return [units, level, ...bandColumns('level', ({ spectrum }) => spectrum?.bandsDb)]
  }
  if (root.aperiodicityDb) return [units, ...bandColumns('noise', ({ aperiodicityDb }) => aperiodicityDb)]
  const states = Array.from({ length: STATES }, (_, at) =>
    figure(
      `state_${at + 1}_ms`,
      msg('State {state} (ms)', { state: at + 1 }),
      ({ duration }) => 1000 * (duration?.stateSeconds[at] ?? 0),
    ),
  )
  return [
    units,
    figure('duration_ms', msg('Length (ms)'), ({ duration }) => duration && 1000 * duration.seconds),
    ...states,
  ]
}

/** A row for each entry, with the answer that leads to it. */
export function treeTable(entries: TreeEntry[]): Table {
  const parents = new Map(
    entries.flatMap(({ split }, parent) =>
      split ? (['yes', 'no'] as const).map((answer) => [split[answer], { ...split, parent, answer }] as const) : [],
    ),
  )
  return tableOf(entries, [
    ['node', (_, node) => node],
    ...(['parent', 'question', 'words', 'answer'] as const).map((key): Column<TreeEntry> => [
      key,
      (_, node) => parents.get(node)?.[key],
    ]),
    'leaves',
    ...figureColumns(entries[0]),
  ])
}

export function timingTable({ presence, positions }: TimingDescription): Table {
  const rules = [
    ...presence.flatMap(({ tone, lines }) => lines.map((line) => ({ tone, predicts: 'presence', ...line }))),
    ...positions.flatMap(({ tone, place, effects }) =>
      [place, ...effects].map((text, index) => ({ tone, predicts: 'position', depth: Math.sign(index), text })),
    ),
  ]
  return tableOf(rules, ['tone', 'predicts', 'depth', ['rule', 'text']])
}
