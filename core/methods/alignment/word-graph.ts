/** The HMM of a run of words: their pronunciations side by side, and between words a pause, other speech, or a skip. */
import { STATES, type AcousticModel } from './acoustic-model.ts'
import { emissionOf, type Emission, type Unit } from './phone-mapping.ts'
import type { Piece, Section } from './sections.ts'
import type { Arc, HmmState } from '../kernels/viterbi.ts'

/** The first rows of scores. Those of the emissions follow. */
export const PAUSE_ROW = 0
export const OTHER_SPEECH_ROW = 1
const FIRST_EMISSION_ROW = 2

export interface UnitPlace {
  piece: Piece
  variant: number
  /** Within the piece. */
  index: number
  unit: Unit
}

export interface GraphState extends HmmState {
  /** Absent between words. The states of one unit share the object. */
  place?: UnitPlace
}

export interface WordGraph {
  states: GraphState[]
  /** By row. */
  emissions: Emission[]
}

export type GraphText = Omit<Section, 'startSeconds' | 'endSeconds'> & {
  /** The sound may start at any of the words. */
  isOpenStarted?: boolean
  /** The sound may stop before the words do. */
  isOpenEnded?: boolean
}

/** A pause between words takes at least this many frames. */
const PAUSE_FRAMES = 5
/** In nats. Each is paid once. */
const COST = { pause: 12, pauseAtBreak: 2, otherSpeech: 40, skip: 120, furtherSkip: 5, laterVariant: 1 }

/** A state in which a word can end, and the units that it was modelled between. */
interface Exit {
  state: number
  last: Unit
  next?: Unit
}

export function buildWordGraph(model: AcousticModel, text: GraphText): WordGraph {
  const { pieces } = text
  const states: GraphState[] = []
  const emissions: Emission[] = []
  const rows = new Map<string, number>()
  const add = (row: number, arcs: Arc[], place?: UnitPlace): number =>
    states.push({ row, arcs, place, initial: -Infinity, final: text.isOpenEnded ? 0 : -Infinity }) - 1
  const rowOf = (emission: Emission): number => {
    const key = emission.map(({ phone, index, weight }) => `${phone} ${index} ${Math.round(100 * weight)}`).join()
    const row = rows.get(key) ?? FIRST_EMISSION_ROW + emissions.push(emission) - 1
    rows.set(key, row)
    return row
  }
  const arcsFrom = (sources: number[], cost = 0): Arc[] => sources.map((from) => ({ from, score: -cost }))

  /** Adds what may come before piece `at`, and returns the states that lead on from it. */
  let skip: number | undefined
  const addGap = (at: number, exits: Exit[]): number[] => {
    const isEdge = at === 0 || at === pieces.length
    if ((at === 0 && text.isStartFixed) || (at === pieces.length && text.isEndFixed)) return []
    const ends = exits.filter(({ next }) => !next).map(({ state }) => state)
    const skipped = skip === undefined ? [] : [skip]
    let pause = add(
      PAUSE_ROW,
      arcsFrom(ends, isEdge ? 0 : pieces[at - 1].isBeforeBreak ? COST.pauseAtBreak : COST.pause),
    )
    for (let i = 1; i < (isEdge ? 1 : PAUSE_FRAMES); i++) pause = add(PAUSE_ROW, arcsFrom([pause]))
    const other = add(OTHER_SPEECH_ROW, [...arcsFrom([pause, ...ends], COST.otherSpeech), ...arcsFrom(skipped)])
    states[pause].arcs.push(...arcsFrom([other, ...skipped]))
    const canSkip = at < pieces.length - Number(text.isEndFixed)
    const skipArcs = [...arcsFrom([pause, other, ...ends], COST.skip), ...arcsFrom(skipped, COST.furtherSkip)]
    skip = canSkip ? add(OTHER_SPEECH_ROW, skipArcs) : undefined
    if (at === 0 || text.isOpenStarted) {
      states[pause].initial = at === 0 ? 0 : -COST.skip
      states[other].initial = states[pause].initial - COST.otherSpeech
    }
    return [pause, other, ...skipped]
  }

  const addVariant = (at: number, variant: number, exits: Exit[], gap: number[]): Exit[] => {
    const piece = pieces[at]
    const units = piece.variants[variant]
    const isLast = at === pieces.length - 1
    const lefts = at === 0 ? [text.before] : [...new Set(exits.map(({ last }) => last)), undefined]
    const rights = isLast ? [text.after] : [...new Set(pieces[at + 1].variants.map(([first]) => first)), undefined]
    const cost = variant > 0 ? COST.laterVariant : 0
    let previous: number[] = []
    units.forEach((unit, index) => {
      const place = { piece, variant, index, unit }
      // Only a word's outermost states are doubled for each neighbour. The others take the likeliest.
      const context = {
        left: units[index - 1] ?? (pieces[at - 1]?.isBeforeBreak ? undefined : lefts[0]),
        right: units[index + 1] ?? (piece.isBeforeBreak && !isLast ? undefined : rights[0]),
        startsWord: index === 0 && piece.startsWord,
        endsWord: index === units.length - 1 && piece.endsWord,
      }
      for (let state = 0; state < STATES; state++) {
        const addState = (arcs: Arc[], neighbour = {}): number =>
          add(rowOf(emissionOf(model, unit, state, { ...context, ...neighbour })), arcs, place)
        if (index === 0 && state === 0) {
          previous = lefts.map((left) => {
            const joined = exits.filter(({ last, next }) => last === left && next === unit).map((exit) => exit.state)
            const first = addState(arcsFrom(left ? joined : gap, cost), { left })
            if (at === 0) states[first].initial = -cost
            return first
          })
        } else if (index === units.length - 1 && state === STATES - 1) {
          previous = rights.map((right) => addState(arcsFrom(previous), { right }))
        } else previous = [addState(arcsFrom(previous))]
      }
    })
    return previous.map((state, i) => ({ state, last: units[units.length - 1], next: rights[i] }))
  }

  let exits: Exit[] = []
  pieces.forEach((piece, at) => {
    const gap = addGap(at, exits)
    exits = piece.variants.flatMap((_, variant) => addVariant(at, variant, exits, gap))
  })
  for (const state of [...addGap(pieces.length, exits), ...exits.map((exit) => exit.state)]) states[state].final = 0
  return { states, emissions: [[], [], ...emissions] }
}
