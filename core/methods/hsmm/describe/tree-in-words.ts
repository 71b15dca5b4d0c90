import { userError } from '../../../errors.ts'
import { BANDS, CEPSTRUM_SIZE } from '../spectra/spectral-streams.ts'
import { STEP_SECONDS } from '../../pitch/track.ts'
import { sum } from '../../numerics/statistics.ts'
import type { Leaf, ModelSet, Tree } from '../model-set.ts'
import { CENTS_PER_NEPER } from '../scores.ts'
import { questionWording } from '../questions/question-wording.ts'
import { msg, type Message } from '../../../output/message.ts'
import { bandLevels } from './band-levels.ts'
import type { TreeEntry, TreeStream } from './descriptions.ts'

/** Weighted totals over the leaves below a node, from which its means follow. */
type Totals = number[]

interface Measure {
  totalsOf(leaf: Leaf, weight: number): Totals
  figuresOf(totals: Totals): Omit<TreeEntry, 'split' | 'units' | 'leaves'>
}

/** A leaf that is never voiced says nothing of F0, but must still show its own mean. */
const LEAST_VOICING = 1e-9

const F0: Measure = {
  totalsOf({ means: [logF0, delta], variances: [variance], weights: [voicing = 1] }, weight) {
    const voiced = weight * Math.max(LEAST_VOICING, voicing)
    return [weight, voiced, voiced * logF0, voiced * (variance + logF0 ** 2), voiced * delta]
  },
  figuresOf: ([weight, voiced, logF0, square, delta]) => ({
    f0: {
      hz: Math.exp(logF0 / voiced),
      sdCents: CENTS_PER_NEPER * Math.sqrt(Math.max(0, square / voiced - (logF0 / voiced) ** 2)),
      centsPerSecond: (CENTS_PER_NEPER * delta) / voiced / STEP_SECONDS,
      voicing: voiced / weight,
    },
  }),
}

const DURATION: Measure = {
  totalsOf: ({ means }, weight) => [weight, ...means.map((frames) => weight * frames)],
  figuresOf([weight, ...frames]) {
    const stateSeconds = frames.map((total) => (STEP_SECONDS * total) / weight)
    return { duration: { seconds: sum(stateSeconds), stateSeconds } }
  },
}

/** Of a stream whose first `size` means are its static values. */
function staticMeasure(size: number, figuresOf: (means: number[]) => ReturnType<Measure['figuresOf']>): Measure {
  return {
    totalsOf: ({ means }, weight) => [weight, ...means.slice(0, size).map((mean) => weight * mean)],
    figuresOf: ([weight, ...totals]) => figuresOf(totals.map((total) => total / weight)),
  }
}

const VOICE_STREAMS = {
  spectrum: {
    name: msg('Spectrum'),
    measure: staticMeasure(CEPSTRUM_SIZE, (means) => ({ spectrum: bandLevels(means) })),
  },
  aperiodicity: { name: msg('Aperiodicity'), measure: staticMeasure(BANDS, (aperiodicityDb) => ({ aperiodicityDb })) },
}

/** The nodes in their own order, and then the leaves. */
function entriesOf({ nodes, leaves }: Tree, model: ModelSet, { totalsOf, figuresOf }: Measure): TreeEntry[] {
  const placeOf = (child: number): number => (child < 0 ? nodes.length + ~child : child)
  const entries = new Array<TreeEntry>(nodes.length + leaves.length)
  const totals = new Array<Totals>(entries.length)
  leaves.forEach((leaf, index) => {
    const place = placeOf(~index)
    totals[place] = totalsOf(leaf, Math.max(1, leaf.units))
    entries[place] = { units: leaf.units, leaves: 1, ...figuresOf(totals[place]) }
  })
  for (let place = nodes.length - 1; place >= 0; place--) {
    const [yes, no] = [nodes[place].yes, nodes[place].no].map(placeOf)
    const question = model.questions[nodes[place].question]
    totals[place] = totals[yes].map((total, at) => total + totals[no][at])
    entries[place] = {
      split: { question: question.name, words: questionWording(question, model.unit), yes, no },
      units: entries[yes].units + entries[no].units,
      leaves: entries[yes].leaves + entries[no].leaves,
      ...figuresOf(totals[place]),
    }
  }
  return entries
}

/** @param state from 1 */
export function treeInWords(
  model: ModelSet,
  stream: TreeStream,
  state: number,
): { title: Message; entries: TreeEntry[] } {
  if (stream === 'spectrum' || stream === 'aperiodicity') {
    if (!model.voice) throw userError('Only a whole voice has {stream} trees. Train one with --spectrum.', { stream })
    const { name, measure } = VOICE_STREAMS[stream]
    return {
      title: msg('{stream} in state {n}', { stream: name, n: state }),
      entries: entriesOf(model.voice[stream].trees[state - 1], model, measure),
    }
  }
  return stream === 'f0'
    ? {
        title: msg('{stream} in state {n}', { stream: 'F0', n: state }),
        entries: entriesOf(model.f0.trees[state - 1], model, F0),
      }
    : { title: msg('Duration'), entries: entriesOf(model.durations, model, DURATION) }
}
