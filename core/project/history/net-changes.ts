/** The few changes that lead from one state of a recording to another, however many edits lie between them. */
import { isDeepStrictEqual } from 'node:util'
import { settingsOf, type EditableTier } from '../../methods/annotation/edits/change.ts'
import type { Review } from '../../methods/annotation/review.ts'
import type { Correction } from '../../methods/pitch/corrections.ts'
import type { SkeletonPeak } from '../../methods/skeleton/skeleton.ts'
import type { Change } from './apply-changes.ts'
import { readCorrections } from '../corrections.ts'
import type { Project } from '../project.ts'
import { getRecording } from '../recordings.ts'
import { readFit, readPeaks, type SkeletonFit } from '../skeletons.ts'
import { readTiers } from '../tiers.ts'

interface State {
  tiers: EditableTier[]
  corrections: Correction[]
  peaks: SkeletonPeak[]
  fit: SkeletonFit | null
  review: Review
}

interface Stretch<Row> {
  from: number
  to: number
  before: Row[]
  after: Row[]
}

function stateOf(project: Project, recordingId: number): State {
  const { status, note } = getRecording(project, recordingId)
  return {
    tiers: readTiers(project, recordingId),
    corrections: readCorrections(project, recordingId),
    peaks: readPeaks(project, recordingId),
    fit: readFit(project, recordingId) ?? null,
    review: { status, note },
  }
}

/** Each run of times at which the two lists differ. */
function differingStretches<Row>(before: Row[], after: Row[], timeOf: (row: Row) => number): Stretch<Row>[] {
  const [earlier, later] = [before, after].map((rows) => Map.groupBy(rows, timeOf))
  const stretches: Stretch<Row>[] = []
  let open: Stretch<Row> | undefined
  for (const time of [...new Set([...earlier.keys(), ...later.keys()])].sort((a, b) => a - b)) {
    const [gone, come] = [earlier.get(time) ?? [], later.get(time) ?? []]
    if (isDeepStrictEqual(gone, come)) {
      open = undefined
      continue
    }
    if (!open) stretches.push((open = { from: time, to: time, before: [], after: [] }))
    open.to = time
    open.before.push(...gone)
    open.after.push(...come)
  }
  return stretches
}

function tierChanges(tierId: number, earlier?: EditableTier, later?: EditableTier): Change[] {
  const [before, after] = [earlier, later].map((tier) => (tier ? settingsOf(tier) : null))
  const settings: Change[] = isDeepStrictEqual(before, after) ? [] : [{ kind: 'tier', tierId, before, after }]
  const items = differingStretches(earlier?.items ?? [], later?.items ?? [], ({ start }) => start).map(
    (stretch): Change => ({ kind: 'items', tierId, ...stretch }),
  )
  return later ? [...settings, ...items] : [...items, ...settings]
}

/** What `work` does to a recording, all told. */
export function netChangesOf(project: Project, recordingId: number, work: () => void): Change[] {
  const before = stateOf(project, recordingId)
  work()
  const after = stateOf(project, recordingId)
  const tierIds = new Set([...before.tiers, ...after.tiers].map(({ id }) => id))
  const wholes: Change[] = [
    { kind: 'fit', before: before.fit, after: after.fit },
    { kind: 'review', before: before.review, after: after.review },
  ]
  return [
    ...[...tierIds].flatMap((tierId) => {
      const [earlier, later] = [before, after].map(({ tiers }) => tiers.find(({ id }) => id === tierId))
      return tierChanges(tierId, earlier, later)
    }),
    ...differingStretches(before.corrections, after.corrections, ({ frame }) => frame).map(
      ({ from, to, ...sides }): Change => ({ kind: 'corrections', first: from, pastLast: to + 1, ...sides }),
    ),
    ...differingStretches(before.peaks, after.peaks, ({ time }) => time).map((stretch): Change => ({
      kind: 'peaks',
      ...stretch,
    })),
    ...wholes.filter((change) => !isDeepStrictEqual(change.before, change.after)),
  ]
}
