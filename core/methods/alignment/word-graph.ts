/** The HMM of a run of words: their pronunciations side by side, and between words a pause, other speech, or a skip. */
import type { AcousticModel } from './acoustic-model.ts'
import { emissionOf, type Emission, type MappedPhone } from './phone-mapping.ts'
import type { Piece, Section } from './sections.ts'
import type { Arc, HmmState } from './viterbi.ts'
import { T } from './tune.ts'

/** The first rows of scores. Those of the emissions follow. */
export const PAUSE_ROW = 0
export const OTHER_SPEECH_ROW = 1
const FIRST_EMISSION_ROW = 2

export interface PhonePlace {
  piece: Piece
  variant: number
  /** Within the piece. */
  index: number
  phone: MappedPhone
}

export interface GraphState extends HmmState {
  /** Absent between words. The states of one phone share the object. */
  place?: PhonePlace
}

export interface WordGraph {
  states: GraphState[]
  /** By row. */
  emissions: Emission[]
}

export type GraphText = Omit<Section, 'startSeconds' | 'endSeconds'> & {
  /** The sound may stop before the words do. */
  isOpenEnded?: boolean
}

/** A pause between words takes at least this many frames. */
const PAUSE_FRAMES = 5
/** In nats. Each is paid once. */
const COST = { pause: 12, pauseAtBreak: 2, otherSpeech: 40, skip: 120, furtherSkip: 10, laterVariant: 1 }

/** A state in which a word can end, and the phones that it was modelled between. */
interface Exit {
  state: number
  last: MappedPhone
  next?: MappedPhone
}

export function buildWordGraph(model: AcousticModel, text: GraphText): WordGraph {
  const { pieces } = text
  const states: GraphState[] = []
  const emissions: Emission[] = []
  const rows = new Map<string, number>()
  const add = (row: number, arcs: Arc[], place?: PhonePlace): number =>
    states.push({ row, arcs, place, initial: -Infinity, final: text.isOpenEnded ? 0 : -Infinity }) - 1
  const rowOf = (emission: Emission): number => {
    const key = emission.map(({ phone, index, weight }) => `${phone} ${index} ${Math.round(100 * weight)}`).join()
    if (!rows.has(key)) rows.set(key, FIRST_EMISSION_ROW + emissions.push(emission) - 1)
    return rows.get(key)!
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
      arcsFrom(ends, isEdge ? 0 : pieces[at - 1].isBeforeBreak ? COST.pauseAtBreak : (T.pause ?? COST.pause)),
    )
    for (let i = 1; i < (isEdge ? 1 : (T.pf ?? PAUSE_FRAMES)); i++) pause = add(PAUSE_ROW, arcsFrom([pause]))
    const other = add(OTHER_SPEECH_ROW, [
      ...arcsFrom([pause, ...ends], T.other ?? COST.otherSpeech),
      ...arcsFrom(skipped),
    ])
    states[pause].arcs.push(...arcsFrom([other, ...skipped]))
    const canSkip = at < pieces.length - Number(text.isEndFixed)
    const skipArcs = [...arcsFrom([pause, other, ...ends], COST.skip), ...arcsFrom(skipped, COST.furtherSkip)]
    skip = canSkip ? add(OTHER_SPEECH_ROW, skipArcs) : undefined
    if (at === 0) [states[pause].initial, states[other].initial] = [0, -COST.otherSpeech]
    return [pause, other, ...skipped]
  }

  const addVariant = (at: number, variant: number, exits: Exit[], gap: number[]): Exit[] => {
    const piece = pieces[at]
    const phones = piece.variants[variant]
    const isLast = at === pieces.length - 1
    const lefts = at === 0 ? [text.before] : [...new Set(exits.map(({ last }) => last)), undefined]
    const rights = isLast ? [text.after] : [...new Set(pieces[at + 1].variants.map(([first]) => first)), undefined]
    const cost = variant > 0 ? COST.laterVariant : 0
    let previous: number[] = []
    phones.forEach((phone, index) => {
      const place = { piece, variant, index, phone }
      // Only a word's outermost states are doubled for each neighbour. The others take the likeliest.
      const context = {
        left: phones[index - 1] ?? (pieces[at - 1]?.isBeforeBreak ? undefined : lefts[0]),
        right: phones[index + 1] ?? (piece.isBeforeBreak && !isLast ? undefined : rights[0]),
        startsWord: index === 0 && piece.firstPhone === 0,
        endsWord: index === phones.length - 1 && piece.endsWord,
      }
      for (let state = 0; state < phone.states; state++) {
        const addState = (arcs: Arc[], neighbour = {}): number =>
          add(rowOf(emissionOf(model, phone, state, { ...context, ...neighbour })), arcs, place)
        if (index === 0 && state === 0) {
          previous = lefts.map((left) => {
            const joined = exits.filter(({ last, next }) => last === left && next === phone).map((exit) => exit.state)
            const first = addState(arcsFrom(left ? joined : gap, cost), { left })
            if (at === 0) states[first].initial = -cost
            return first
          })
        } else if (index === phones.length - 1 && state === phone.states - 1) {
          previous = rights.map((right) => addState(arcsFrom(previous), { right }))
        } else previous = [addState(arcsFrom(previous))]
      }
    })
    return previous.map((state, i) => ({ state, last: phones[phones.length - 1], next: rights[i] }))
  }

  let exits: Exit[] = []
  pieces.forEach((piece, at) => {
    const gap = addGap(at, exits)
    exits = piece.variants.flatMap((_, variant) => addVariant(at, variant, exits, gap))
  })
  for (const state of [...addGap(pieces.length, exits), ...exits.map((exit) => exit.state)]) states[state].final = 0
  return { states, emissions: [[], [], ...emissions] }
}
