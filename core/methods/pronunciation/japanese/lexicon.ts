/** Accents by spelling. Verbs and adjectives are listed in their dictionary form only. */

export interface LexiconEntry {
  /** The part of speech, with 接尾 after it for a suffix. */
  part: string
  /** The pronunciation, in katakana. */
  kana: string
  /** The accented mora, counted from 1; 0 for none. */
  accent: number
  /** How the accent combines with what comes before, in UniDic's notation: `C3`, `P1`, `名詞%F2@1/動詞%F1`. */
  sandhi: string
}

/** The commonest entry first. */
export type Lexicon = (spelling: string) => LexiconEntry[]

/**
 * Searches the text itself, which spares building a table of all its rows.
 * @param rows sorted lines of the spelling and an entry's fields, with tabs between; the kana is blank if it is the spelling
 */
export function accentLexicon(rows: string): Lexicon {
  return (spelling) => {
    const key = `${spelling}\t`
    let [low, high] = [0, rows.length]
    while (low < high) {
      const start = rows.lastIndexOf('\n', ((low + high) >> 1) - 1) + 1
      if (rows.slice(start, start + key.length) < key) low = rows.indexOf('\n', start) + 1
      else high = start
    }
    const entries: LexiconEntry[] = []
    for (let start = low; rows.startsWith(key, start); start = rows.indexOf('\n', start) + 1) {
      const [, part, kana, accent, sandhi] = rows.slice(start, rows.indexOf('\n', start)).split('\t')
      entries.push({ part, kana: kana || spelling, accent: Number(accent), sandhi })
    }
    return entries
  }
}
