/** The few changes that lead from one state of a recording to another, however many edits lie between them. */
import { isDeepStrictEqual } from 'node:util'
import { settingsOf, type EditableTier } from '../../methods/annotation/edits/change.ts'
import { differingStretches, type Stretch } from '../../methods/annotation/merging/stretches.ts'
import type { Difference } from '../../methods/annotation/merging/work.ts'
import type { Review } from '../../methods/annotation/review.ts'
import type { Correction } from '../../methods/pitch/corrections.ts'
import type { SkeletonPeak } from '../../methods/skeleton/skeleton.ts'
import type { Change } from './apply-changes.ts'
import { readCorrections } from '../corrections.ts'
import { readDifferences } from '../merging/merge-state.ts'
import type { Project } from '../project.ts'
import { readReview } from '../recordings.ts'
import { readFit, readPeaks, type SkeletonFit } from '../skeletons.ts'
import { readTiers } from '../tiers.ts'

export interface State {
  tiers: EditableTier[]
  corrections: Correction[]
  peaks: SkeletonPeak[]
  fit: SkeletonFit | null
  review: Review
  differences: Difference[]
}

export function stateOf(project: Project, recordingId: number): State {
  const { status, note } = readReview(project, recordingId)
  return {
    tiers: readTiers(project, recordingId),
    corrections: readCorrections(project, recordingId),
    peaks: readPeaks(project, recordingId),
    fit: readFit(project, recordingId) ?? null,
    review: { status, note },
    differences: readDifferences(project, recordingId),
  }
}

const differing = <Row>(before: Row[], after: Row[], timeOf: (row: Row) => number): Stretch<Row>[] =>
  differingStretches(before, after, timeOf, (a, b) => sameRows(a, b) || isDeepStrictEqual(a, b))
const sameRows = <Row>(a: Row[], b: Row[]): boolean => a.length === b.length && a.every((row, at) => row === b[at])

function tierChanges(tierId: number, earlier?: EditableTier, later?: EditableTier): Change[] {
  const [before, after] = [earlier, later].map((tier) => (tier ? settingsOf(tier) : null))
  const settings: Change[] = isDeepStrictEqual(before, after) ? [] : [{ kind: 'tier', tierId, before, after }]
  const items = differing(earlier?.items ?? [], later?.items ?? [], ({ start }) => start).map((stretch): Change => ({
    kind: 'items',
    tierId,
    ...stretch,
  }))
  return later ? [...settings, ...items] : [...items, ...settings]
}

export function changesBetween(before: State, after: State): Change[] {
  const tierIds = new Set([...before.tiers, ...after.tiers].map(({ id }) => id))
  const wholes: Change[] = [
    { kind: 'fit', before: before.fit, after: after.fit },
    { kind: 'review', before: before.review, after: after.review },
    { kind: 'differences', before: before.differences, after: after.differences },
  ]
  return [
    ...[...tierIds].flatMap((tierId) => {
      const [earlier, later] = [before, after].map(({ tiers }) => tiers.find(({ id }) => id === tierId))
      return tierChanges(tierId, earlier, later)
    }),
    ...differing(before.corrections, after.corrections, ({ frame }) => frame).map(({ from, to, ...sides }): Change => ({
      kind: 'corrections',
      first: from,
      pastLast: to + 1,
      ...sides,
    })),
    ...differing(before.peaks, after.peaks, ({ time }) => time).map((stretch): Change => ({
      kind: 'peaks',
      ...stretch,
    })),
    ...wholes.filter((change) => !isDeepStrictEqual(change.before, change.after)),
  ]
}

/** What `work` does to a recording, all told. */
export function netChangesOf(project: Project, recordingId: number, work: () => void): Change[] {
  const before = stateOf(project, recordingId)
  work()
  return changesBetween(before, stateOf(project, recordingId))
}
