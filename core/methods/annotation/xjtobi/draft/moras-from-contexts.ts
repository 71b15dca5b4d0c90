import type { Item } from '../../tier.ts'
import type { Mora } from './mora.ts'

/**
 * The Japanese layout: the mora's position, the three words' parts of speech, and the phrase's length, accent type,
 * question flag and place. The English layout joins its fields with other signs, and so never matches.
 */
const JAPANESE_CONTEXT =
  /\/A:-?\d+\+(?<position>\d+)\+\w+(?<words>\/B:.*)\/E:.*\/F:(?<length>\d+)_(?<type>\d+)#(?<question>\w+?)_(?<place>.*)/
const NUCLEUS = /^(?:[aiueo]|N|cl)$/i
/** State-level labels repeat a phone's context with the state's number after it. */
const LATER_STATE = /\[(?:[3-9]|\d\d)\]$/

/** The moras of HTS Japanese full-context labels; none for any other phones. */
export function morasFromContexts(phones: Item[]): Mora[] {
  const moras: Mora[] = []
  let previous: { fields: Record<string, string>; phone: string } | undefined
  let paused = false
  for (const { start, end, text, context = '' } of phones) {
    const fields = JAPANESE_CONTEXT.exec(context.replace(/\[\d+\]$/, ''))?.groups
    if (!fields) {
      paused = true
      continue
    }
    const last = moras[moras.length - 1]
    const [position, length, type] = [fields.position, fields.length, fields.type].map(Number)
    const step = position - Number(previous?.fields.position)
    // Two utterances in a row can have the very same context, so a position that starts again also opens a phrase.
    const restarts = step < 0 || (step === 0 && paused && NUCLEUS.test(previous?.phone ?? ''))
    const samePhrase = fields.place === previous?.fields.place && !restarts
    if (samePhrase && (step === 0 || LATER_STATE.test(context))) last.end = end
    else {
      if (samePhrase) {
        last.endsPhrase = undefined
        last.endsWord = fields.words !== previous?.fields.words
      }
      moras.push({
        start,
        end,
        // A type equal to the length stands for no accent as well as for a final one; neither falls inside the phrase.
        accented: position === type && type < length,
        dependent: samePhrase && (text === 'N' || text === 'cl' || text === previous?.phone),
        endsWord: true,
        endsPhrase: fields.question === '1' ? 'question' : 'plain',
      })
    }
    previous = { fields, phone: text }
    paused = false
  }
  return moras
}
