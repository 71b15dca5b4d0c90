/** For each kind of tier: what the networks read, what they are to answer, and what their answers offer. */
import type { Item } from '../annotation/tier.ts'
import { sum } from '../numerics/statistics.ts'
import { STEP_SECONDS } from '../pitch/track.ts'
import type { Design } from './classifier.ts'
import { frameRows, ruleRows, unitRows, type Rows } from './features.ts'
import type { Example, Passage } from './passage.ts'
import { labelsAtPlaces, pointPlace, unitPlaces, type Place } from './places.ts'
import type { Scheme } from './scheme.ts'
import type { Option } from './sequence.ts'
import { targetCandidates } from './target-candidates.ts'

/** What a network's output stands for: the labels of one row, where null is the rules' own label. */
export type LabelClass = (string | null)[]

export interface OpenPlace {
  place: Place
  options: Option[]
}

interface Kind {
  design: Design
  /** Of the trigram model, against the networks. */
  orderStrength: number
  rowsOf(passage: Passage, scheme: Scheme): Rows
  /** What the person's labels make of each row. A target between two frames is shared between them. */
  answersOf(example: Example, scheme: Scheme): { row: number; labelClass: LabelClass; share: number }[]
  placesOf(passage: Passage, scheme: Scheme, classes: LabelClass[], probabilities: Float32Array[]): OpenPlace[]
}

const FRAME_SECONDS = 0.02
const LEAST_PROBABILITY = 1e-4
/** Keeping the rules' label stays possible even where the labeller has never kept it. */
const LEAST_KEPT = 0.01

const BY_UNIT: Design = {
  hidden: [
    { context: [-1, 0, 1], units: 32 },
    { context: [-1, 0, 1], units: 32 },
  ],
  ...{ batchRows: 64, cropRows: 16, steps: 80, mostSteps: 1000 },
  ...{ learningRate: 0.01, weightDecay: 0.1, noise: 0.4, excursion: 0.2 },
}

const BY_FRAME: Design = {
  hidden: [
    { context: [-1, 0, 1], units: 16 },
    { context: [-6, -3, 0, 3, 6], units: 32 },
  ],
  ...{ batchRows: 128, cropRows: 80, steps: 45, mostSteps: 2000 },
  ...{ learningRate: 0.01, weightDecay: 0.05, noise: 0.2, excursion: 0.2 },
}

const textsOf = (items: Item[]): string[] => items.map(({ text }) => text)

/** With equal options joined, and probabilities that sum to 1. */
function normalised(options: Option[]): Option[] {
  const joined = [...Map.groupBy(options, ({ labels }) => labels.join('\n')).values()].map((same) => ({
    labels: same[0].labels,
    probability: Math.max(LEAST_PROBABILITY, sum(same.map(({ probability }) => probability))),
  }))
  const total = sum(joined.map(({ probability }) => probability))
  return joined.map(({ labels, probability }) => ({ labels, probability: probability / total }))
}

function optionsAt(place: Place, classes: LabelClass[], probabilities: Float32Array): Option[] {
  return classes.map((labels, at) => ({ labels: labels.map((it) => it ?? place.text), probability: probabilities[at] }))
}

function frameTimes({ prosody: { firstFrame, pitch } }: Passage): number[] {
  const length = Math.ceil((pitch.length * STEP_SECONDS) / FRAME_SECONDS)
  return Array.from({ length }, (_, frame) => firstFrame * STEP_SECONDS + frame * FRAME_SECONDS)
}

const rulePlaces = (passage: Passage): Place[] =>
  (passage.rules ?? []).map(({ start, text }) => pointPlace(passage, start, text))

export const KIND: Record<Scheme['kind'], Kind> = {
  units: {
    design: BY_UNIT,
    orderStrength: 0.25,
    rowsOf: (passage, scheme) => unitRows(passage, scheme, passage.tiers.get(scheme.unitTier) ?? []),
    answersOf: (example, scheme) =>
      labelsAtPlaces(unitPlaces(example, scheme), example.labels, scheme).byPlace.map((items, row) => ({
        row,
        labelClass: textsOf(items),
        share: 1,
      })),
    placesOf: (passage, scheme, classes, probabilities) =>
      unitPlaces(passage, scheme).map((place, row) => ({
        place,
        options: normalised(optionsAt(place, classes, probabilities[row])),
      })),
  },
  rules: {
    design: BY_UNIT,
    orderStrength: 0,
    rowsOf: (passage, scheme) => ruleRows(passage, scheme, passage.rules ?? []),
    answersOf(example, scheme) {
      const places = rulePlaces(example)
      return labelsAtPlaces(places, example.labels, scheme).byPlace.map((items, row) => ({
        row,
        labelClass: items.map(({ text }) => (text === places[row].text ? null : text)),
        share: 1,
      }))
    },
    placesOf: (passage, { ruleLabels }, classes, probabilities) =>
      rulePlaces(passage).map((place, row) => {
        // Of a label that the rules never gave in the examples, nothing has been learnt.
        const kept = { labels: [place.text], probability: ruleLabels.includes(place.text) ? LEAST_KEPT : 2 }
        return { place, options: normalised([kept, ...optionsAt(place, classes, probabilities[row])]) }
      }),
  },
  time: {
    design: BY_FRAME,
    orderStrength: 1,
    rowsOf: (passage, scheme) => frameRows(passage, scheme, frameTimes(passage), FRAME_SECONDS),
    answersOf(example) {
      const times = frameTimes(example)
      return example.labels.flatMap(({ start, text }) => {
        const frame = Math.max(0, Math.min(times.length - 1, (start - times[0]) / FRAME_SECONDS))
        return [
          { row: Math.floor(frame), labelClass: [text], share: 1 - (frame % 1) },
          { row: Math.ceil(frame), labelClass: [text], share: frame % 1 },
        ]
      })
    },
    placesOf(passage, _, classes, probabilities) {
      const [first] = frameTimes(passage)
      const labels = classes.map(([label]) => label ?? '')
      return targetCandidates(probabilities, labels).map(({ frame, options }) => ({
        place: pointPlace(passage, Number((first + frame * FRAME_SECONDS).toFixed(3)), options[0].labels[0]),
        options: normalised(options),
      }))
    },
  },
}
