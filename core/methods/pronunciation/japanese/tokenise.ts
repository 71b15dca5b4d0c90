/** Cuts kanji and kana into words, each with the ways to read it and their accents. */
import type { IpadicFeatures } from '@patdx/kuromoji'
import { pairsIn } from '../notations.ts'
import { BREAK } from '../tokens.ts'
import { asKatakana, phonesOf } from './kana.ts'
import { readLatin, widened } from './latin.ts'
import type { Lexicon, LexiconEntry } from './lexicon.ts'
import { kanaOf, plainNoun, type Dictionaries, type JapaneseWord, type Morpheme, type Reading } from './morpheme.ts'
import { isNumeral, readNumber } from './numbers.ts'

export type ReadWord = Omit<JapaneseWord, 'pronunciations'>

/** The tokeniser's time grows with the square of the length. */
const CLAUSE = /[^、。]{1,200}[、。]*|[、。]+/gu
/** Control characters, and the tags with which CSJ opens a filler or a fragment. */
const UNSAID = /\p{Cc}|\((?:[A-Z]\d?|\?)\s/gu
const KANJI = /\p{sc=Han}/u
const MOST_READINGS = 4
/** Another reading is offered to the aligner unless the tokeniser's dictionary makes it this much dearer. */
const READING_COST_MARGIN = 3000
const LONGEST_COMPOUND_TOKENS = 3
/** After a number these are read so, whatever the tokeniser takes them for. */
const COUNTERS = pairsIn('つ ツ  月 ガツ  日 ニチ  人 ニン  時 ジ  分 フン  年 ネン')

const narrow = (text: string): string => text.normalize('NFKC')
/** One spelling for each sound, so that the two dictionaries can be compared. */
const soundOf = (kana: string): string => (phonesOf(kana) ?? []).join('').replaceAll('ou', 'oo').replaceAll('ei', 'ee')

function entriesFor(
  { spelling, lemma = spelling, kana, part }: Omit<Morpheme, 'accents' | 'sandhi'>,
  lexicon: Lexicon,
): LexiconEntry[] {
  const [head, kind] = part.split(',')
  const inflects = head === '動詞' || head === '形容詞'
  const isSaidSo = (entry: LexiconEntry): boolean =>
    inflects
      ? !KANJI.test(lemma) || entry.kana[0] === kana[0] || /[来來]る/.test(lemma)
      : soundOf(entry.kana) === soundOf(kana)
  const entries = lexicon(lemma).filter(isSaidSo)
  const ofPart = (wanted: string): LexiconEntry[] => entries.filter((entry) => entry.part === wanted)
  const choices = [ofPart(kind === '接尾' ? `${head}接尾` : head), ofPart(head), inflects ? [] : entries]
  return choices.find(({ length }) => length > 0) ?? []
}

function morphemeOf(token: IpadicFeatures, lexicon: Lexicon): Morpheme {
  const spelling = token.surface_form
  const isInflected = token.conjugated_form !== '*'
  const known = {
    spelling,
    kana: token.pronunciation ?? asKatakana(spelling),
    part: [token.pos, token.pos_detail_1, token.pos_detail_2].join(),
    ...(isInflected && { lemma: token.basic_form, inflection: `${token.conjugated_type},${token.conjugated_form}` }),
  }
  const entries = entriesFor(
    token.pos === '助動詞'
      ? { ...known, kana: lexicon(token.basic_form).find(({ part }) => part === '助動詞')?.kana ?? known.kana }
      : known,
    lexicon,
  )
  return {
    ...known,
    accents: [...new Set(entries.map(({ accent }) => accent))],
    sandhi: entries.map(({ sandhi }) => sandhi).join('/'),
  }
}

const fromEntry = (spelling: string, part: string, { kana, accent, sandhi }: LexiconEntry): Morpheme => ({
  ...{ spelling, part, kana, sandhi },
  accents: [accent],
})

/** The tokeniser's other words of the same spelling and part of speech, the commonest first. */
function homographs(token: IpadicFeatures, { tokeniser, lexicon }: Dictionaries): Morpheme[] {
  if (token.word_type !== 'KNOWN' || !KANJI.test(token.surface_form)) return []
  const { token_info_dictionary: words, viterbi_builder: builder, formatter } = tokeniser
  const costOf = (id: number): number => words.dictionary.getShort(id + 4)
  return words.target_map[builder.trie.lookup(token.surface_form)]
    .filter((id) => costOf(id) < costOf(token.word_id) + READING_COST_MARGIN)
    .sort((a, b) => costOf(a) - costOf(b))
    .map((id) => formatter.formatEntry(id, 0, 'KNOWN', words.getFeatures(String(id)).split(',')))
    .filter(
      ({ pos, pos_detail_1: kind }) =>
        pos === token.pos && (!/固有名詞|接尾/.test(kind) || token.pos_detail_1 === kind),
    )
    .map((other) => ({
      ...morphemeOf(other, lexicon),
      part: [token.pos, token.pos_detail_1, token.pos_detail_2].join(),
    }))
}

/** Kanji that no dictionary has as a word get the commonest reading of each. */
function guessed(spelling: string, lexicon: Lexicon): Reading[] {
  const kana = [...spelling]
    .map((letter, i, all) => lexicon(letter === '々' ? (all[i - 1] ?? '') : letter)[0]?.kana ?? asKatakana(letter))
    .join('')
  return phonesOf(kana) ? [[plainNoun(spelling, kana)]] : []
}

function wordOf(token: IpadicFeatures, dictionaries: Dictionaries): ReadWord {
  const [label, { lexicon }] = [narrow(token.surface_form), dictionaries]
  const first = morphemeOf(token, lexicon)
  const listed =
    token.word_type === 'KNOWN' ? [] : lexicon(token.surface_form).map((entry) => fromEntry(label, '名詞,一般', entry))
  // The lexicon knows some readings that the tokeniser lacks, as ナン for 何.
  const commonest =
    token.pos === '名詞' && KANJI.test(label)
      ? lexicon(label)
          .filter(({ part }) => part === first.part.split(',')[0])
          .slice(0, 2)
      : []
  const morphemes = [
    ...listed,
    first,
    ...homographs(token, dictionaries),
    ...commonest.map((entry) => fromEntry(label, first.part, entry)),
  ]
  const readings = morphemes.filter(({ kana }) => phonesOf(kana)).map((morpheme) => [morpheme])
  return readings.length > 0 ? { label, readings } : { label, readings: guessed(label, lexicon), isUnknown: true }
}

/** A number with its counter, and how many tokens they are. */
function numberAt(tokens: IpadicFeatures[], at: number, { lexicon }: Dictionaries): [ReadWord, number] | undefined {
  const textAt = (i: number): string => narrow(tokens[i]?.surface_form ?? '')
  const isNumber = (i: number): boolean =>
    isNumeral(textAt(i)) && (tokens[i].pos_detail_1 === '数' || /\d/.test(textAt(i)))
  let [end, written] = [at, '']
  while (isNumber(end) || (/^[.,]$/.test(textAt(end)) && /\d$/.test(written) && /^\d/.test(textAt(end + 1))))
    written += textAt(end++)
  // The tokeniser has a few numbers with their counter as one word: ４月, １つ.
  const [, digits, unit] = /^(\d+)(\D+)$/.exec(textAt(end)) ?? []
  const next = tokens.at(end)
  if (!written && !digits) return undefined
  const spelling = unit ?? next?.surface_form ?? ''
  const entries = lexicon(spelling)
  const isCounter = unit !== undefined || next?.pos_detail_2 === '助数詞' || /^[つ月日人時分年]$/.test(spelling)
  const usual = COUNTERS.get(spelling)
  const counter = !isCounter
    ? undefined
    : usual || unit
      ? fromEntry(spelling, '名詞,接尾,助数詞', {
          part: '',
          accent: 1,
          sandhi: 'C3',
          kana: usual ?? entries[0]?.kana ?? asKatakana(spelling),
        })
      : next && morphemeOf(next, lexicon)
  written += digits ?? ''
  const readings = readNumber(written, counter)
  return [
    { label: written + narrow(counter?.spelling ?? ''), readings, isUnknown: readings.length === 0 },
    end - at + Number(isCounter),
  ]
}

/** The tokeniser may cut a word in Latin letters into the letters. */
function latinAt(tokens: IpadicFeatures[], at: number, { lexicon }: Dictionaries): [ReadWord, number] | undefined {
  let [end, label] = [at, '']
  while (/^\p{sc=Latin}+$/u.test(tokens[end]?.surface_form ?? '')) label += narrow(tokens[end++].surface_form)
  return label ? [{ label, ...readLatin(label, lexicon) }, end - at] : undefined
}

/** Nouns that the lexicon has as one word, with its own reading and accent. */
function compoundAt(tokens: IpadicFeatures[], at: number, { lexicon }: Dictionaries): [ReadWord, number] | undefined {
  for (let count = LONGEST_COMPOUND_TOKENS; count > 1; count--) {
    const parts = tokens.slice(at, at + count)
    if (
      parts.length < count ||
      !parts.every(({ pos, pos_detail_1: kind }) => /^(?:名詞|接頭詞)$/.test(pos) && kind !== '非自立')
    )
      continue
    const label = parts.map((token) => token.surface_form).join('')
    const part = `名詞,${parts[count - 1].pos_detail_1 === 'サ変接続' ? 'サ変接続' : '一般'}`
    const entries = lexicon(label).filter((entry) => entry.part === '名詞')
    if (entries.length === 0) continue
    const apart = parts.map((token) => morphemeOf(token, lexicon))
    const readings = [
      ...entries.map((entry) => [fromEntry(label, part, entry)]),
      ...(phonesOf(kanaOf(apart)) ? [apart] : []),
    ]
    return [{ label: narrow(label), readings }, count]
  }
  return undefined
}

/** No word ends in the middle of a geminate or a long vowel, where a pause would be heard or a syllable cut. */
function continues(before: ReadWord, { readings: [reading] }: ReadWord): boolean {
  if (before.isBeforeBreak || !reading || before.readings.length === 0) return false
  const isBound = /^(?:助動詞|助詞|名詞,非自立)/.test(reading[0].part)
  return (
    kanaOf(before.readings[0]).endsWith('ッ') ||
    /^[ーッ]/.test(reading[0].kana) ||
    (isBound && /^[ウン]$/.test(reading[0].kana))
  )
}

function distinct(readings: Reading[]): Reading[] {
  const sounds = readings.map((reading) => soundOf(kanaOf(reading)))
  return readings.filter((_, i) => sounds[i] !== '' && sounds.indexOf(sounds[i]) === i).slice(0, MOST_READINGS)
}

/** The tokeniser knows written prose, and takes the particles of a spoken 昨日はね for the verb はねる. */
function tokensIn(clause: string, { tokeniser }: Dictionaries): IpadicFeatures[] {
  return tokeniser.tokenize(clause).flatMap((token, i, all) => {
    const endsClause = (all.at(i + 1)?.pos ?? '記号') === '記号'
    if (token.surface_form !== 'はね' || all[i - 1]?.pos !== '名詞' || !endsClause) return token
    return ['猫は', '猫だね'].flatMap((carrier) => tokeniser.tokenize(carrier).slice(-1))
  })
}

export function tokenise(text: string, dictionaries: Dictionaries): ReadWord[] {
  const plain = widened(
    narrow(text)
      .replace(UNSAID, ' ')
      .replace(/(?<=[ぁ-ヶー])['’ʼꜜ]/g, '')
      .replace(/(?<=[ぁ-ヶ])[〜~]/g, 'ー'),
  )
  const tokens = (plain.match(CLAUSE) ?? []).flatMap((clause) => tokensIn(clause, dictionaries))
  const words: ReadWord[] = []
  for (let at = 0; at < tokens.length;) {
    const [token, last] = [tokens[at], words.at(-1)]
    if (!/[\p{L}\p{N}]/u.test(token.surface_form)) {
      if (last && BREAK.test(narrow(token.surface_form))) last.isBeforeBreak = true
      at++
      continue
    }
    const [word, count] = numberAt(tokens, at, dictionaries) ??
      latinAt(tokens, at, dictionaries) ??
      compoundAt(tokens, at, dictionaries) ?? [wordOf(token, dictionaries), 1]
    at += count
    if (/^ー+$/.test(word.label))
      Object.assign(word, { isUnknown: false, readings: [[{ ...plainNoun('ー', 'ー'), part: '助詞' }]] })
    if (last && continues(last, word)) {
      // The う of しよう and でしょう is the vowel's second half.
      const tails = word.readings.map((tail) =>
        tail.map((it) => (it.part.startsWith('助動詞') && it.kana === 'ウ' ? { ...it, kana: 'ー' } : it)),
      )
      last.label += word.label
      last.readings = distinct(last.readings.flatMap((head) => tails.map((tail) => [...head, ...tail])))
    } else words.push({ ...word, readings: distinct(word.readings) })
  }
  return words
}
