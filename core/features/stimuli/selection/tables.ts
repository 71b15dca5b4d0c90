import type { Target } from '../../../methods/unit-selection/search.ts'
import { msg } from '../../../output/message.ts'
import { tableOf, type Column, type Table } from '../../../output/table.ts'
import type { Recording } from '../../../project/recordings.ts'
import type { Span } from '../../../runtime/stretch-input.ts'
import type { Choice } from './choose-units.ts'
import { TARGET_WORDS } from './joined-sound.ts'

const SECONDS = { fileDecimals: 6 }

/** A recording's name, or SPEAKER/NAME where another speaker's has the same. */
export function distinctNames(all: Recording[]): (recording: Recording) => string {
  const namesakes = Map.groupBy(all, ({ name }) => name)
  return ({ name, speaker }) =>
    namesakes.get(name)?.some((other) => other.speaker !== speaker) ? `${speaker}/${name}` : name
}

interface Place extends Span {
  recordingId: number
  recording: string
  label: string
}

export interface UnitRow extends Place {
  from: Place
  /** Its time in the joined sound. */
  joinedStart: number
}

export function unitRows({ wanted, chosen }: Choice, starts: number[], nameOf: (it: Recording) => string): UnitRow[] {
  const placeOf = ({ source: { recording }, start, end, label }: Choice['wanted'][number]): Place => ({
    ...{ recordingId: recording.id, recording: nameOf(recording) },
    ...{ start, end, label },
  })
  return wanted.map((unit, slot) => ({ ...placeOf(unit), from: placeOf(chosen[slot]), joinedStart: starts[slot] }))
}

export const SELECTION_COLUMNS: Column<UnitRow>[] = [
  'recording',
  ['start_s', 'start', SECONDS],
  'label',
  ['from_recording', ({ from }) => from.recording],
  ['from_start_s', ({ from }) => from.start, SECONDS],
]

export const UNIT_COLUMNS: Column<UnitRow>[] = [
  ...SELECTION_COLUMNS,
  ['end_s', 'end', SECONDS],
  ['from_end_s', ({ from }) => from.end, SECONDS],
  ['from_label', ({ from }) => from.label],
  ['joined_start_s', 'joinedStart', SECONDS],
]

export interface TargetScore {
  /** Null where F0 had no target cost. */
  target: Target | null
  /** Of the chosen units' F0 from the original's. */
  rmsCents: number | null
  per100Hz: number | null
  /** Of the target contour itself. */
  targetRmsCents: number | null
  /** Of the joins within speech, the share at which the units do not follow each other in their recording. */
  cutShare: number
}

export function targetTable(scores: TargetScore[]): Table {
  const cents = { unit: msg('RMS cents'), decimals: 0 }
  return tableOf(scores, [
    ['target', ({ target }) => target ?? 'none'],
    [
      'name',
      ({ target }) => (target ? TARGET_WORDS[target] : msg('No F0 target')),
      { title: msg('Target'), onlyShown: true },
    ],
    ['target_rms_cents', 'targetRmsCents', { title: msg('Target from the original F0'), ...cents }],
    ['rms_cents', 'rmsCents', { title: msg('Units from the original F0'), ...cents }],
    ['hz_per_100_hz', 'per100Hz', { title: msg('Hz per 100 Hz'), decimals: 2 }],
    ['cut_share', 'cutShare', { title: msg('Joins that are cuts'), unit: '%', factor: 100, decimals: 1 }],
  ])
}

export interface TargetAgreement {
  targets: Target[]
  /** Shares for which all these targets choose the same. */
  sameUnits: number
  sameSentences: number
}

export function agreementTable(agreements: TargetAgreement[]): Table {
  const share = { unit: '%', factor: 100, decimals: 1 }
  const nameOf = ({ targets: [first, second, third] }: TargetAgreement): ReturnType<typeof msg> =>
    third ? msg('All three') : msg('{first} / {second}', { first: TARGET_WORDS[first], second: TARGET_WORDS[second] })
  return tableOf(agreements, [
    ['targets', ({ targets }) => targets.join(' ')],
    ['name', nameOf, { title: msg('Targets'), onlyShown: true }],
    ['same_units', 'sameUnits', { title: msg('Same units'), ...share }],
    ['same_sentences', 'sameSentences', { title: msg('Same throughout a sentence'), ...share }],
  ])
}

export interface LikeContour extends Place {
  speaker: string
  /** The mean absolute difference of the contours. */
  semitones: number
  /** With the lesser costs of voicing and length. Hits are in this order. */
  cost: number
  /** In semitones at the points of the selected contour, and moved to its level. Null where unvoiced. */
  contour: (number | null)[]
}

export function likeContourTable(hits: LikeContour[]): Table {
  const time = { unit: 's', decimals: 3, ...SECONDS }
  return tableOf(hits, [
    ['recording', 'recording', { title: msg('Recording') }],
    ['speaker', 'speaker', { title: msg('Speaker') }],
    ['start_s', 'start', { title: msg('Start'), ...time }],
    ['end_s', 'end', { title: msg('End'), ...time }],
    ['label', 'label', { title: msg('Label') }],
    ['difference_st', 'semitones', { title: msg('Difference'), unit: 'st', decimals: 2, fileDecimals: 4 }],
    ['cost', 'cost', { title: msg('Cost'), decimals: 2, fileDecimals: 4 }],
  ])
}
