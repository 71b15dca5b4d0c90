/** Decodes a passage's labels as one sequence: under a trigram model of their order, and within the X-JToBI network. */
import { mayEndAt, stateAfter, type NetworkState } from '../annotation/xjtobi/network.ts'
import { parseTone } from '../annotation/xjtobi/tones.ts'

/** How often each three labels followed each other. A passage begins with two `EDGE`s, and ends with one. */
export type Trigrams = [first: string, second: string, third: string, count: number][]

/** One way to label a place. It may hold no label, or several. */
export interface Option {
  labels: string[]
  probability: number
}

export interface Decoded {
  /** The index of each place's option in the likeliest sequence. */
  best: number[]
  /** The probability of each option of each place, given the whole passage. */
  posteriors: number[][]
}

const EDGE = ''
/** The weight of a step outside the network. It is not zero, so that a passage with no way through still gets labels. */
const OUTSIDE_NETWORK = 1e-30
/** The counts that the next shorter history is worth. */
const SMOOTHING = 4

export function trigramsOf(sequences: string[][]): Trigrams {
  const counts = new Map<string, Trigrams[number]>()
  for (const labels of sequences) {
    const all = [EDGE, EDGE, ...labels, EDGE]
    for (let at = 2; at < all.length; at++) {
      const key = JSON.stringify(all.slice(at - 2, at + 1))
      const entry = counts.get(key) ?? [all[at - 2], all[at - 1], all[at], 0]
      entry[3]++
      counts.set(key, entry)
    }
  }
  return [...counts.values()]
}

/** Undefined where the network has no such step. Fillers and labels that are no tones pass. */
function networkStep(state: NetworkState, label: string): NetworkState | undefined {
  const isBetweenPhrases = state === 'outside' || mayEndAt(state)
  if (label === EDGE) return isBetweenPhrases ? 'outside' : undefined
  const base = parseTone(label)?.base
  if (base === undefined || base === 'FL' || base === 'FH') return state
  return stateAfter(base === '%L' && isBetweenPhrases ? 'outside' : state, base)
}

interface State {
  history: string[]
  network: NetworkState
  steps: Map<string, Step>
}

interface Step {
  to: State
  weight: number
}

/**
 * The options' probabilities already hold how common each label is. So a label is weighted by
 * (P(label | the two before) / P(label)) ^ `strength`.
 */
export function sequenceDecoder(
  trigrams: Trigrams,
  strength: number,
  hasNetwork: boolean,
): (places: Option[][]) => Decoded {
  const followers = new Map<string, { total: number; counts: Map<string, number> }>()
  for (const [first, second, third, count] of trigrams) {
    for (const key of [[], [second], [first, second]].map((history) => JSON.stringify(history))) {
      const entry = followers.get(key) ?? { total: 0, counts: new Map<string, number>() }
      entry.counts.set(third, (entry.counts.get(third) ?? 0) + count)
      followers.set(key, { ...entry, total: entry.total + count })
    }
  }
  function probabilityOf(label: string, history: string[]): number {
    const { total = 0, counts } = followers.get(JSON.stringify(history)) ?? {}
    const shorter = history.length > 0 ? probabilityOf(label, history.slice(1)) : 0.1
    return ((counts?.get(label) ?? 0) + SMOOTHING * shorter) / (total + SMOOTHING)
  }

  const states = new Map<string, State>()
  function stateOf(labels: string[], network: NetworkState): State {
    // Histories that were never seen predict alike, and so share a state.
    const history = strength === 0 ? [] : followers.has(JSON.stringify(labels)) ? labels : labels.slice(-1)
    const key = JSON.stringify([network, history])
    const state = states.get(key) ?? { history, network, steps: new Map() }
    states.set(key, state)
    return state
  }
  function stepBy(from: State, label: string): Step {
    const known = from.steps.get(label)
    if (known) return known
    const network = hasNetwork ? networkStep(from.network, label) : from.network
    const weight = (probabilityOf(label, from.history) / probabilityOf(label, [])) ** strength
    const to = stateOf([...from.history.slice(-1), label], network ?? from.network)
    const step = { to, weight: network ? weight : OUTSIDE_NETWORK }
    from.steps.set(label, step)
    return step
  }
  function through(from: State, { labels, probability }: Option): Step {
    let [to, weight] = [from, probability]
    for (const label of labels) {
      const step = stepBy(to, label)
      to = step.to
      weight *= step.weight
    }
    return { to, weight }
  }
  const start = stateOf([EDGE, EDGE], 'outside')
  return (places) => decode([...places, [{ labels: [EDGE], probability: 1 }]], start, through)
}

interface Node {
  forward: number
  backward: number
  /** Of the best path to it: its log weight, its last option, and where it came from. */
  score: number
  option: number
  previous?: Node
}

/** Viterbi and scaled forward–backward over the states that can be reached. The last place is the passage's end. */
function decode(places: Option[][], start: State, through: (from: State, option: Option) => Step): Decoded {
  let nodes = new Map<State, Node>([[start, { forward: 1, backward: 0, score: 0, option: -1 }]])
  const arcs = places.map((options) => {
    const next = new Map<State, Node>()
    const own: { from: Node; to: Node; option: number; weight: number }[] = []
    let total = 0
    for (const [state, from] of nodes) {
      options.forEach((it, option) => {
        const { to: reached, weight } = through(state, it)
        const to = next.get(reached) ?? { forward: 0, backward: 0, score: -Infinity, option }
        next.set(reached, to)
        const score = from.score + Math.log(weight)
        if (score > to.score || !to.previous) Object.assign(to, { score, option, previous: from })
        to.forward += from.forward * weight
        total += from.forward * weight
        own.push({ from, to, option, weight })
      })
    }
    for (const node of next.values()) node.forward /= total
    for (const arc of own) arc.weight /= total
    nodes = next
    return own
  })

  for (const node of nodes.values()) node.backward = 1
  const posteriors = places.map((options) => options.map(() => 0))
  for (let place = places.length - 1; place >= 0; place--) {
    for (const { from, to, option, weight } of arcs[place]) {
      from.backward += weight * to.backward
      posteriors[place][option] += from.forward * weight * to.backward
    }
  }
  const best: number[] = []
  let node = [...nodes.values()].reduce((a, b) => (b.score > a.score ? b : a))
  for (; node.previous; node = node.previous) best.push(node.option)
  return { best: best.reverse().slice(0, -1), posteriors: posteriors.slice(0, -1) }
}
