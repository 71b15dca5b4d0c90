/** Accent phrases with their moras: by the tones where there are any, and otherwise by words and break indices. */
import { firstIndexWhere } from '../../annotation/find-items.ts'
import {
  accentTypeOf,
  plainMora,
  SHORTEST_PAUSE_SECONDS,
  spanOf,
  type Mora,
} from '../../annotation/xjtobi/draft/mora.ts'
import { morasFromContexts } from '../../annotation/xjtobi/draft/moras-from-contexts.ts'
import { morasFromWords } from '../../annotation/xjtobi/draft/moras-from-words.ts'
import { planFromBreaks } from '../../annotation/xjtobi/draft/plan-phrases.ts'
import { extentsOf } from '../../annotation/xjtobi/extents.ts'
import { phrasingOf, type ToneGroup } from '../../annotation/xjtobi/phrasing.ts'
import { middleOf, type Span } from '../../annotation/xjtobi/spans.ts'
import { moraPosition } from '../mora-position.ts'
import { indexNearest } from './hierarchy.ts'
import { pointAt, type SourceTiers } from './source-tiers.ts'

/** Also a filler or a word fragment. It spans its moras or, without any, its tones. */
export interface MoraPhrase extends Span {
  moras: Mora[]
  tones?: ToneGroup
  /** The stretch of its prosodic units. */
  extent: Span
  /** The accented mora, from 1; 0 for none. Undefined without moras. */
  accentType: number | undefined
}

/** How much further from a phrase's outer tone its edge may be for being one that the labels know, or a word's. */
const KNOWN_EDGE_SECONDS = 0.4
const WORD_EDGE_SECONDS = 0.08
/** So many toneless moras before a phrase are its devoiced start. */
const MOST_TONELESS_MORAS = 2

function morasOf({ phones, words, moras }: SourceTiers): Mora[] {
  const labelled = morasFromContexts(phones)
  if (labelled.length > 0) return labelled
  const spelt = morasFromWords(words, moras, phones)
  if (spelt.length > 0) return spelt
  return moras.map(plainMora)
}

/** For the boundary before each mora, and the one after the last, how much it is preferred as a phrase's edge. */
function edgeBonuses(moras: Mora[], breaks: SourceTiers['breaks']): number[] {
  const bonuses = moras.map((mora, index) => {
    const isPaused = (moras[index + 1]?.start ?? Infinity) - mora.end >= SHORTEST_PAUSE_SECONDS
    const isBreak = mora.endsWord && /^[23FD]|<[FD]/.test(pointAt(breaks, mora.end) ?? '')
    return mora.endsPhrase || isPaused || isBreak ? KNOWN_EDGE_SECONDS : mora.endsWord ? WORD_EDGE_SECONDS : 0
  })
  return [KNOWN_EDGE_SECONDS, ...bonuses]
}

/** Tones sit on F0 events and not on mora boundaries, so each edge goes to the likeliest boundary nearby. */
function shareMoras(extents: Span[], moras: Mora[], bonuses: number[]): Mora[][] {
  const boundaryAt = (time: number): number => firstIndexWhere(moras, (mora) => middleOf(mora) > time)
  const best = (least: number, most: number, distance: (boundary: number) => number): number => {
    const cost = (boundary: number): number => Math.abs(distance(boundary)) - bonuses[boundary]
    let chosen = least
    for (let boundary = least + 1; boundary <= most; boundary++) if (cost(boundary) < cost(chosen)) chosen = boundary
    return chosen
  }
  let taken = 0
  return extents.map((extent, index) => {
    const earliest = Math.max(taken, boundaryAt(extent.start - KNOWN_EDGE_SECONDS))
    const limit = Math.min(
      extent.end + KNOWN_EDGE_SECONDS,
      extents[index + 1] ? middleOf(extents[index + 1]) : Infinity,
    )
    const latest = boundaryAt(limit)
    if (latest <= earliest) return []
    const middle = Math.max(earliest, Math.min(latest - 1, indexNearest(moras, middleOf(extent))))
    let first = best(earliest, middle, (boundary) => moras[boundary].start - extent.start)
    if (first - taken <= MOST_TONELESS_MORAS) while (first > taken && bonuses[first] < KNOWN_EDGE_SECONDS) first--
    taken = best(middle + 1, latest, (boundary) => moras[boundary - 1].end - extent.end)
    return moras.slice(first, taken)
  })
}

/** The fall begins late in the accented mora, or early in the next. */
function heardAccent(moras: Mora[], { tones }: ToneGroup): number {
  const accent = tones.find(({ base }) => base === 'A')
  return accent ? Math.max(1, Math.round(moraPosition(moras, accent.time))) : 0
}

/** `pauses` must be merged. Without X-JToBI tones there are phrases only where accents are marked in the words. */
export function moraPhrases(
  sources: SourceTiers,
  pauses: readonly Span[],
  seconds: number,
): { moras: Mora[]; phrases: MoraPhrase[] } {
  const { groups } = phrasingOf(sources.xjtobiTones, pauses)
  if (groups.length === 0 && sources.breaks.length === 0) return { moras: [], phrases: [] }
  const moras = morasOf(sources)
  const marksAccents = moras.some(({ accented, endsPhrase }) => accented || endsPhrase)
  if (groups.length === 0) {
    if (!marksAccents) return { moras: [], phrases: [] }
    const phrases = planFromBreaks(moras, sources.breaks).phrases.map(({ moras }) => {
      return { ...spanOf(moras), moras, extent: spanOf(moras), accentType: accentTypeOf(moras) }
    })
    return { moras, phrases }
  }
  const extents = extentsOf(groups, pauses, seconds)
  const phrases = shareMoras(extents, moras, edgeBonuses(moras, sources.breaks)).map((own, index): MoraPhrase => {
    const [tones, extent] = [groups[index], extents[index]]
    if (own.length === 0) return { ...extent, moras: own, tones, extent, accentType: undefined }
    const accentType = marksAccents ? accentTypeOf(own) : heardAccent(own, tones)
    return { ...spanOf(own), moras: own, tones, extent, accentType }
  })
  return { moras, phrases }
}
