/** What the text alone says for and against an accent phrase. Costs are negative log odds. */
import { accentsOfWord, headOf, isClitic, offer, type AccentCosts } from './accent-rules.ts'
import { morasOf } from './kana.ts'
import type { Morpheme } from './morpheme.ts'

/**
 * How a morpheme follows the one before:
 * - `bound`: a particle or a suffix, or the stem after a prefix;
 * - `compound`: a stem that may form one word with it, under one new accent;
 * - `light`: a word that mostly leans on it, as いる, する and こと do;
 * - `close`: the noun after its modifier, or the predicate after its argument;
 * - `free`: any other word.
 */
export type Junction = 'bound' | 'compound' | 'light' | 'close' | 'free'

/** Of ending a phrase at a junction. */
export const BOUNDARY_COSTS: Record<Junction, number> = { bound: 7, compound: 1.5, light: 1.5, close: 0, free: 0 }
/** Of going on over one. */
const JOIN_COSTS: Record<Junction, number> = { bound: 0, compound: 0, light: 0, close: 2, free: 3 }
/** Of going on after an accent, unless into a light word that has none to lose. */
const AFTER_ACCENT_COST = 2
/** Of a phrase that keeps a later word's accent instead of the first. */
const LATER_ACCENT_COST = 2
/** For each mora beyond the usual most. */
const LENGTH_COST = 0.3
const USUAL_MOST_MORAS = 10

export function junctionOf(before: Morpheme, next: Morpheme): Junction {
  const isNoun = (morpheme: Morpheme): boolean => headOf(morpheme) === '名詞'
  if (next.part.startsWith('助動詞') && (next.lemma === 'ある' || (next.lemma === 'ない' && headOf(before) !== '動詞')))
    return 'light'
  if (isClitic(next) || next.part.includes(',接尾')) return 'bound'
  if (headOf(before) === '接頭詞') return /^[おご御]$/.test(before.spelling) ? 'bound' : 'compound'
  if (
    headOf(before) === '動詞' &&
    before.inflection?.endsWith('連用形') &&
    /^(?:動詞|形容詞,非自立)/.test(next.part) &&
    !/^[てで]る$/.test(next.lemma ?? '')
  )
    return 'compound'
  if (next.part.includes(',非自立') || (/^(?:する|できる)$/.test(next.lemma ?? '') && isNoun(before))) return 'light'
  const standsAlone = /副詞可能|代名詞|非自立|,人名/.test(before.part) || /代名詞|,数/.test(next.part)
  if (isNoun(before) && isNoun(next) && !standsAlone) return 'compound'
  const isPredicate = /^(?:動詞|形容詞|名詞,サ変)/.test(next.part)
  const modifies = before.part.startsWith('助詞,連体化') || /(?:基本形|体言接続)$/.test(before.inflection ?? '')
  return (modifies && isNoun(next)) || (/^助詞,(?:格助詞|副詞化)/.test(before.part) && isPredicate) ? 'close' : 'free'
}

/** The accents of morphemes said as one phrase. It keeps the first accent of its words, and loses the others. */
export function accentsOfPhrase(morphemes: Morpheme[]): AccentCosts {
  const words: { morphemes: Morpheme[]; junction: Junction }[] = []
  morphemes.forEach((morpheme, i) => {
    const junction = i > 0 ? junctionOf(morphemes[i - 1], morpheme) : 'light'
    if (junction === 'bound' || junction === 'compound') words[words.length - 1].morphemes.push(morpheme)
    else words.push({ morphemes: [morpheme], junction })
  })
  let costs: AccentCosts = new Map([[0, 0]])
  let length = 0
  for (const word of words) {
    const [joined, own] = [new Map<number, number>(), accentsOfWord(word.morphemes)]
    for (const [earlier, earlierCost] of costs) {
      for (const [accent, cost] of own) {
        const isSubdued = earlier > 0 && (word.junction !== 'light' || accent > 0)
        const total = earlierCost + cost + JOIN_COSTS[word.junction] + (isSubdued ? AFTER_ACCENT_COST : 0)
        offer(joined, earlier || (accent && length + accent), total)
        if (earlier > 0 && accent > 0) offer(joined, length + accent, total + LATER_ACCENT_COST)
      }
    }
    costs = joined
    length += word.morphemes.reduce((sum, { kana }) => sum + morasOf(kana).length, 0)
  }
  const lengthCost = LENGTH_COST * Math.max(0, length - USUAL_MOST_MORAS)
  return new Map([...costs].map(([accent, cost]) => [accent, cost + lengthCost]))
}
