import { phoneMarks, type MarkedPhone } from '../../annotation/syllables/phone-marks.ts'
import type { PhoneSet } from '../../annotation/syllables/phone-set.ts'
import { correctedTone } from '../../annotation/syllables/written-tone.ts'
import type { Item } from '../../annotation/tier.ts'
import { centredIn, type Span } from '../../annotation/xjtobi/spans.ts'
import { fitsInLabel, usersPart } from './label.ts'

export interface TimedPhone extends Span, MarkedPhone {
  /** The user's HTS label, without its state's number. */
  context?: string
}

/** A shorter gap is rounding in the file. */
const SHORTEST_GAP_SECONDS = 0.002
const STATE = /\[(\d+)\]$/

/** A label that Tonewright exported has its fields taken off, to be worked out afresh. */
function usableContext(context: string | undefined): string | undefined {
  if (!context) return undefined
  const head = usersPart(context.replace(STATE, '').replace(/\s/g, '_'))
  return head !== undefined && fitsInLabel(head) ? head : undefined
}

/**
 * Phones from 0 to `seconds` without gaps or overlaps. The states of a phone are one, and so are pauses in a row. A
 * pause without an HTS label is `sil` at an edge and `pau` elsewhere. `syllables` may correct their tones.
 */
export function phoneSequence(
  items: readonly Item[],
  seconds: number,
  set: PhoneSet | undefined,
  syllables: readonly Item[] = [],
): TimedPhone[] {
  const read = phoneMarks(set)
  const phones: TimedPhone[] = []
  let reached = 0
  const add = (phone: MarkedPhone, until: number, context?: string, continues = false): void => {
    const end = Math.min(seconds, until)
    if (end <= reached) return
    const last = phones.at(-1)
    if (last && (continues || (last.kind === 'pause' && phone.kind === 'pause'))) {
      last.end = end
      if (!last.context && context) Object.assign(last, { name: phone.name, context })
    } else {
      phones.push({
        start: reached,
        end,
        name: phone.name,
        kind: phone.kind,
        stress: phone.stress,
        tone: phone.tone,
        context,
      })
    }
    reached = end
  }

  let state = Infinity
  for (const { start, end, text, context: written } of items) {
    if (start - reached >= SHORTEST_GAP_SECONDS) add(read(''), start)
    const context = usableContext(written)
    const previousState = state
    state = Number(STATE.exec(written ?? '')?.[1])
    add(read(text), end, context, state > previousState && context === phones.at(-1)?.context)
  }
  if (seconds - reached >= SHORTEST_GAP_SECONDS) add(read(''), seconds)
  if (phones.length > 0) phones[phones.length - 1].end = seconds
  phones.forEach((phone, index) => {
    if (phone.kind === 'pause' && !phone.context)
      phone.name = index === 0 || index === phones.length - 1 ? 'sil' : 'pau'
  })
  for (const syllable of syllables) {
    const tone = correctedTone(syllable)
    for (const phone of tone ? centredIn(phones, syllable) : []) phone.tone &&= tone
  }
  return phones
}
