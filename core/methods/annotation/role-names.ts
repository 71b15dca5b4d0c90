import type { TierRole } from './tier.ts'

/** For each role, the usual names of its tier and then, after a bar, names that a usual one should beat. */
const NAMES: Record<TierRole, string> = {
  phone:
    'phone phon phn ph phonetic seg segs mau fone fono fon laut laute hlaska звук звуки фоны 単音 音素 音子 声韵母 음소 | ' +
    'phoneme phonem phonemic fonema fonem foneme segment segmento segmente sampa ipa arpabet фонема фонемы сегменты 分節音 音段 音位',
  mora: 'mora morae more мора моры モーラ 拍 |',
  syllable:
    'syllable syll syl sylb syllabe silbe silben silaba sillaba sillabe slabika slabiky sylaba sylaby lettergreep ' +
    'stavelse tavu hece слог слоги 音節 音节 シラブル 음절 | mas pinyin py 拼音',
  word:
    'word wrd mot wort worter woord woorden palabra palavra parola parole slovo slova ord sana kelime слово слова ' +
    '単語 語 短単位 词 詞 单词 词语 단어 어절 | ort token suw',
  phrase:
    'phrase frase fraze ap ip фраза фразы синтагма アクセント句 句 短语 韵律短语 | ' +
    'intonational intermediate utterance utt sentence ipu trn satz 発話',
  turn: 'turn ターン |',
  tone: 'tone ton tono toni tonal tobi gtobi тон тоны トーン 音調 声调 聲調 성조 | accent intonation',
  break: 'break bi breakindex juncture | 境界 间断',
  prominence: 'prominence prm prom prominenz prominencia プロミネンス |',
  misc: 'misc miscellaneous | comment note remark kommentar комментарии 備考 备注',
}

/** Words that make a tier a property of the units that it names: `word stress`, `syllable count`. */
const PROPERTIES = /^(?:stress|count|type|class|pos|tag|gloss|duration|dur|id|number|translation|lemma|score)$/
/** Names that mean a role only when they stand alone, being common words or initials as well. */
const ALONE_ONLY = new Set(['more', 'ph', 'ap', 'ip', 'py', 'mas'])

/** Without case, accents or width, which tier names use freely. */
function plain(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
}

interface NamedRole {
  role: TierRole
  /** From 0 to 3; settles which of several tiers gets the role. */
  certainty: number
}

/** The certainty of a usual name that stands alone. */
export const PLAINLY_NAMED = 3

const ROLE_OF_WORD = new Map<string, NamedRole>(
  (Object.keys(NAMES) as TierRole[]).flatMap((role) =>
    NAMES[role]
      .split('|')
      .flatMap((names, group) =>
        (plain(names).match(/\S+/g) ?? []).map((name) => [name, { role, certainty: group === 0 ? 2 : 0 }] as const),
      ),
  ),
)

/** What a tier's name suggests, whatever speaker, number or plural ending comes with it. */
export function roleByName(name: string): NamedRole | undefined {
  const spaced = name
    .replace(/ToBI/g, 'tobi')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[層层]/g, ' ')
  const words: string[] = plain(spaced).match(/[\p{L}\p{M}]+/gu) ?? []
  if (words.some((word) => PROPERTIES.test(word))) return undefined
  // The BAS web services name a tier after its content and then the aligner: ORT-MAU holds words, KAN-MAU no phones.
  if (words.length > 1 && words.at(-1) === 'mau') words.pop()
  // The last word wins, since speakers' names come first.
  for (const word of words.toReversed()) {
    const named = ROLE_OF_WORD.get(word) ?? (word.length > 3 ? ROLE_OF_WORD.get(word.replace(/s$/, '')) : undefined)
    if (named && words.length === 1) return { ...named, certainty: named.certainty + 1 }
    if (named && !ALONE_ONLY.has(word)) return named
  }
  return undefined
}
