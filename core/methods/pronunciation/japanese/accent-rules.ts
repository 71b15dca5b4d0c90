/**
 * The accents that Tokyo Japanese allows a word with its suffixes and particles. Compounds and particles follow the
 * lexicon's sandhi types (in UniDic's notation); inflection follows the rules below.
 */
import { pairsIn } from '../notations.ts'
import { morasOf } from './kana.ts'
import type { Morpheme } from './morpheme.ts'

/** For each accented mora, counted from 1 with 0 for none, how unlikely it is: 0 for the usual one. */
export type AccentCosts = Map<number, number>

/** Of a second accent that speakers also use. */
const VARIANT_COST = 1
/** Where the lexicon's sandhi would misplace the accent. A comma parts rules tried in turn, and a bar two that are both heard. */
const AFTER_VERB =
  pairsIn(`た F1  だ F1  たら F2@1  だら F2@1  たり F2@1  だり F2@1  なく F3@0,F2@1  なかっ F3@0,F2@1  なけれ F3@0,F2@1  なきゃ F3@0,F2@1
  なくちゃ F3@0,F2@1  ましょ F4@2  ませ F4@2  まし F4@1  う F4@0  ん F1  ぬ F3@0  ず F3@0|F1  ね F3@0,F2@1  が F2@0|F1  し F2@0  と F1|F2@0  に F1  を F2@0
  です F2@0  でしょ F2@2|F2@0  だろ F2@2|F2@0  なら F2@0  ながら F3@1  の F2@0|F1  よう F2@1  そう F3@1|F2@1  かも F2@1|F2@0  から F2@0  たい F3@1  たく F3@1  たかっ F4@1  って F2@0|F1  か F2@0|F1  ぞ F2@0|F1  という F1|F2@0`)
const AFTER_NOUN =
  pairsIn(`でし F2@1  です F2@1  でしょ F2@2  だろ F2@2  だっ F2@1  なら F2@1  な F1  だ F1  で F1  だけ F5|F2@2  よう F2@1  として F1
  について F2@2  に対して F2@2  にとって F2@2  に関して F2@2  ん F1  う F1  だけど F2@1  た F1  たら F1`)

/** Suffixes whose commonest type is not the lexicon's first. */
const SUFFIX_TYPES = pairsIn(
  '的 C4  性 C4  化 C4  中 C4/C3  さん C5  様 C5  ちゃん C5  君 C5  さ C5/C3  たち C5/C3  達 C5/C3  ら C5  目 C1',
)

export const headOf = ({ part }: Morpheme): string => part.split(',')[0]
const lengthOf = ({ kana }: Morpheme): number => morasOf(kana).length
const inflects = (morpheme: Morpheme): boolean => /^(?:動詞|形容詞)$/.test(headOf(morpheme))

/** Whether it never has an accent phrase of its own. */
export const isClitic = ({ part, spelling }: Morpheme): boolean =>
  /^(?:助詞|助動詞)/.test(part) ||
  (part.startsWith('名詞') && /^(?:の|ん|よう|そう|みたい)$/.test(spelling) && /非自立|助動詞語幹/.test(part))

export function offer(costs: AccentCosts, accent: number, cost: number): void {
  costs.set(accent, Math.min(cost, costs.get(accent) ?? Infinity))
}

/** The accents of one form of a verb or an adjective whose dictionary form has `accent`. */
function inflected(morpheme: Morpheme, accent: number): number[] {
  const [length, inflection] = [lengthOf(morpheme), morpheme.inflection ?? '']
  if (headOf(morpheme) === '動詞') {
    const retreats = /^一段.*,(?:連用|未然形)/.test(inflection)
    const latest = retreats ? Math.max(1, length - 1) : length
    if (accent > 0) return [Math.min(accent, latest)]
    // Long unaccented verbs, most of them compounds, are also said with an accent.
    return length < 4 ? [0] : [0, length - 1]
  }
  const stem = morasOf(morpheme.kana.replace(/(?:イ|ク|カッ|ケレ|カロ|キ)$/, '')).length
  if (inflection.endsWith('基本形')) return accent === 0 ? [0, stem] : [accent]
  if (accent > 0) return [Math.max(1, Math.min(stem, accent) - 1), Math.min(stem, accent)]
  return /(?:カッ|ケレ)$/.test(morpheme.kana) ? [stem] : [0, stem]
}

function ownAccents(morpheme: Morpheme): number[] {
  // The ある of である.
  if (morpheme.lemma === 'ある') return [1]
  const length = lengthOf(morpheme)
  if (morpheme.accents.length > 0)
    return morpheme.accents.flatMap((accent) =>
      inflects(morpheme) ? inflected(morpheme, accent) : Math.min(length, accent),
    )
  // Unlisted words mostly have none, or have it on the third mora from the end.
  return inflects(morpheme) ? [...inflected(morpheme, Math.max(1, length - 1)), 0] : [Math.max(1, length - 2), 0]
}

function sandhiOf(clitic: Morpheme, before: Morpheme): string {
  const isAfterVerb = inflects(before) || (headOf(before) === '助動詞' && !/^(?:な|で)$/.test(before.spelling))
  // 誰も and 何も have no accent where they mean nobody and nothing.
  if (clitic.spelling === 'も' && /^(?:誰|だれ|何|なに|どこ)$/.test(before.spelling)) return 'F5|F1'
  if (/^(?:な|だ)$/.test(before.spelling) && /^(?:の|ので|のに|ん|から|が|けど|と)$/.test(clitic.spelling))
    return 'F2@0|F1'
  // には, での, ても and the like fall between the two particles.
  if (/^(?:助詞|助動詞)/.test(before.part) && /^[はもの]$/.test(clitic.spelling)) return 'F2@0|F1'
  const own = (isAfterVerb ? AFTER_VERB : AFTER_NOUN).get(clitic.spelling)
  if (own) return headOf(before) === '形容詞' && /^(?:ない|なく|なかっ)$/.test(clitic.spelling) ? 'F2@1' : own
  const host = headOf(before) === '形容詞' ? '形容詞' : isAfterVerb ? '動詞' : '名詞'
  return new RegExp(`(?:^|/)${host}%(F\\d(?:@-?\\d)?)`).exec(clitic.sandhi)?.[1] ?? 'F1'
}

/**
 * F1 keeps the accent and F5 removes it. F2 gives an unaccented word one, F3 moves an accented word's, and F4 does both: to
 * so many moras into the clitic.
 * @param before the number of moras before the clitic
 */
function afterClitic(rules: string, accent: number, before: number): number {
  for (const rule of rules.split(',')) {
    const [type, offset] = rule.split('@')
    if (type === 'F5') return 0
    if (type === 'F4' || (type === 'F2' && accent === 0) || (type === 'F3' && accent > 0))
      return Math.max(1, before + Number(offset))
  }
  return accent
}

/** The accents once `next` has joined a word of `length` moras that ends in `last`, the usual one first. */
function combined(accent: number, length: number, last: Morpheme, next: Morpheme): number[] {
  if (isClitic(next)) {
    // の takes the accent off a noun's last mora: 男の.
    if (next.part.startsWith('助詞,連体化') && !isClitic(last) && accent === length && length > 1) return [0, accent]
    return sandhiOf(next, last)
      .split('|')
      .map((rules) => afterClitic(rules, accent, length))
  }
  if (inflects(next)) {
    const accented = [length + lengthOf(next) - 1]
    // The passive and the causative are accented if their verb is. Compound verbs and adjectives mostly are,
    // on the mora before their last.
    return next.part.startsWith('動詞,接尾') ? (accent > 0 ? accented : [0]) : [...accented, 0]
  }
  const [own] = ownAccents(next)
  if (headOf(last) === '接頭詞')
    return own === 0 || own === lengthOf(next)
      ? last.sandhi.startsWith('P1')
        ? [0, length + 1]
        : [length + 1, 0, accent]
      : [length + own, accent]
  // C1 keeps the second part's accent, C2 takes its first mora, C3 the mora before it, C4 none, and C5 the first part's.
  const listed = ((next.part.includes('接尾') && SUFFIX_TYPES.get(next.spelling)) || next.sandhi).match(/C\d/g)
  const usual = lengthOf(next) <= 2 ? 'C3' : own > 0 && own < lengthOf(next) ? 'C1' : 'C2'
  return (listed ?? [usual]).flatMap((type) => {
    if (type === 'C1') return own && length + own
    if (type === 'C2') return length + 1
    // A numeral's last vowel is weak in イチ, ロク, オク and the like, and hands the accent back.
    if (type === 'C3') return /[一六七八百億]$/.test(last.spelling) ? [length - 1, length] : [length, 0]
    return type === 'C4' ? [0, length] : accent
  })
}

/** The second half of a long vowel or a diphthong, a moraic nasal and a geminate hand an accent to the mora before. */
function onSyllableHead(accent: number, moras: string[]): number {
  const isDependent =
    /^[ーンッ]$/.test(moras[accent - 1] ?? '') ||
    (moras[accent - 1] === 'イ' &&
      /[アカガサザタダナハバパマヤラワエケゲセゼテデネヘベペメレ]$/.test(moras[accent - 2] ?? ''))
  return isDependent && accent > 1 ? accent - 1 : accent
}

/** @param word a stem or a compound, with what is bound to it */
export function accentsOfWord(word: Morpheme[]): AccentCosts {
  const moras = morasOf(word[0].kana)
  let costs: AccentCosts = new Map()
  ownAccents(word[0]).forEach((accent, rank) =>
    offer(costs, onSyllableHead(accent, moras), rank > 0 ? VARIANT_COST : 0),
  )
  for (let i = 1; i < word.length; i++) {
    const [length, joined] = [moras.length, new Map<number, number>()]
    moras.push(...morasOf(word[i].kana))
    for (const [earlier, cost] of costs) {
      combined(earlier, length, word[i - 1], word[i]).forEach((accent, rank) =>
        offer(joined, onSyllableHead(Math.min(accent, moras.length), moras), cost + (rank > 0 ? VARIANT_COST : 0)),
      )
    }
    costs = joined
  }
  return costs
}
