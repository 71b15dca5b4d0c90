/** What was learnt from one set of tiers, and the labels that it gives a passage. */
import type { Item, TierType } from '../annotation/tier.ts'
import { networkOf, type DelayLayer } from '../pitch/delay-network.ts'
import { calibrated, type Calibration } from './calibration.ts'
import { probabilitiesOf } from './classifier.ts'
import { KIND, type LabelClass, type OpenPlace } from './kinds.ts'
import type { Passage } from './passage.ts'
import { placed, type Placements } from './placement.ts'
import type { Place } from './places.ts'
import type { Scheme } from './scheme.ts'
import { sequenceDecoder, type Trigrams } from './sequence.ts'

/** Projects and exported files hold it as JSON. */
export interface Learner {
  scheme: Scheme
  classes: LabelClass[]
  /** Each was trained with another part of the examples left out. Their answers are averaged. */
  networks: DelayLayer[][]
  trigrams: Trigrams
  placements: Placements
  calibration: Calibration
}

export interface Choice {
  /** None where the place is to stay without a label. */
  items: Item[]
  confidence: number
}

export interface Decision {
  place: Place
  /** That of the likeliest sequence first, and then the others by their confidence. */
  choices: Choice[]
}

export const labelsOf = (items: readonly Item[]): string => items.map(({ text }) => text).join(' ')

/** Decides among the options of a passage's places. */
export function decider(learner: Omit<Learner, 'networks' | 'classes'>): (open: OpenPlace[]) => Decision[] {
  const { scheme, trigrams, placements, calibration } = learner
  const decode = sequenceDecoder(trigrams, KIND[scheme.kind].orderStrength, scheme.hasNetwork)
  const itemsAt = (place: Place, labels: string[]): Item[] =>
    scheme.type === 'point'
      ? placed(place, labels, placements)
      : labels.slice(0, 1).map(() => ({ start: place.start, end: place.end, text: labels.join(' ') }))
  return (open) => {
    const { best, posteriors } = decode(open.map(({ options }) => options))
    return open.map(({ place, options }, at) => {
      const first = posteriors[at][best[at]]
      // The calibration is fitted to drafts, and so does not hold for a place that is left empty.
      const confidence = options[best[at]].labels.length > 0 ? calibrated(first, calibration) : first
      // The others share what is left, and calibration never lifts one above the first.
      const scale = Math.min((1 - confidence) / (1 - first || 1), confidence / first)
      const choices = options.map(({ labels }, option) => ({
        items: itemsAt(place, labels),
        confidence: option === best[at] ? confidence : scale * posteriors[at][option],
      }))
      const others = choices.toSpliced(best[at], 1).sort((a, b) => b.confidence - a.confidence)
      return { place, choices: [choices[best[at]], ...others] }
    })
  }
}

export function passageLabeller(learner: Learner): (passage: Passage) => Decision[] {
  const { scheme, classes } = learner
  const [kind, networks, decide] = [KIND[scheme.kind], learner.networks.map(networkOf), decider(learner)]
  return (passage) =>
    decide(kind.placesOf(passage, scheme, classes, probabilitiesOf(networks, kind.rowsOf(passage, scheme))))
}

/**
 * The first choices as drafts, with a blank interval for a unit that gets no label. Their order is their grammar, so no
 * point is placed before the one that it follows.
 */
export function draftsOf(decisions: Decision[], type: TierType): Item[] {
  let reached = 0
  return decisions.flatMap(({ place, choices: [{ items, confidence }] }) =>
    (type === 'interval' && items.length === 0 ? [place] : items).map(({ start, end, text }): Item => {
      reached = Math.max(reached, start)
      return {
        start: reached,
        end: Math.max(reached, end),
        text,
        draft: true,
        confidence: Number(confidence.toFixed(2)),
      }
    }),
  )
}
