/** Tones and prominence labels against break indices. */
import type { Finding } from '../problem.ts'
import type { Item } from '../tier.ts'
import { msg } from '../../../output/message.ts'
import type { Junctures } from './breaks.ts'
import { pairTimes } from './pair-times.ts'
import type { Phrasing, ToneGroup } from './phrasing.ts'
import { anyMeets, mergeSpans, spanAt } from './spans.ts'

/** Tones sit on F0 events, and a phrase may end in a devoiced mora or two. */
export const TONE_REACH_SECONDS = 0.5
const FILLER_REACH_SECONDS = 0.1
const PROMINENCE_REACH_SECONDS = 0.05
const FINAL_PROMINENCE = /^\s*(?:PNLP|FR|HR|EUAP)\s*$/

export interface Mismatch extends Finding {
  role: 'tone' | 'break' | 'prominence'
}

function movementMismatch({ movement, tones }: ToneGroup, index: string, time: number): Mismatch | undefined {
  if (movement && (index === '2' || index === '2+p')) {
    const expected = index === '2' ? '2+b' : '2+bp'
    const message = msg(
      'The phrase ends in the boundary pitch movement {movement}, but its index is {index}. Expected {wanted} or 3.',
      { movement, index, wanted: expected },
    )
    return { role: 'break', time, code: 'movement-without-b', message }
  }
  if (!movement && index.startsWith('2+b') && tones.at(-1)?.base !== '(H%)') {
    const message = msg(
      '{index} marks a boundary pitch movement, but the phrase ends in L%. Expected H%, LH%, HL% or HLH%, or an index without b.',
      { index },
    )
    return { role: 'break', time, code: 'b-without-movement', message }
  }
  return undefined
}

export function checkPhraseEnds({ groups }: Phrasing, { phraseEnds }: Junctures): Mismatch[] {
  const ended = groups.filter(({ hasEnd }) => hasEnd)
  const partners = pairTimes(
    ended.map(({ end }) => end),
    phraseEnds.map(({ time }) => time),
    TONE_REACH_SECONDS,
  )
  const paired = new Uint8Array(phraseEnds.length)
  const mismatches: Mismatch[] = []
  ended.forEach((group, position) => {
    const partner = partners[position]
    if (partner < 0) {
      const message = msg('An accent phrase ends here without its break index. Expected an index of 2 or more.')
      mismatches.push({ role: 'tone', time: group.end, code: 'phrase-end-without-break', message })
    } else {
      paired[partner] = 1
      const mismatch = movementMismatch(group, phraseEnds[partner].index, phraseEnds[partner].time)
      if (mismatch) mismatches.push(mismatch)
    }
  })
  phraseEnds.forEach(({ time, index }, position) => {
    if (paired[position]) return
    const message = msg(
      '{index} ends an accent phrase, but the tones end none here. Expected L% or a boundary pitch movement, or an index of 1.',
      { index },
    )
    mismatches.push({ role: 'break', time, code: 'break-without-phrase-end', message })
  })
  return mismatches
}

export function checkFillers(phrasing: Phrasing, junctures: Junctures): Mismatch[] {
  const spans = mergeSpans(junctures.fillers)
  const tones = phrasing.fillers.map(({ time }) => spanAt(time))
  const mismatches: Mismatch[] = []
  for (const { time, base } of phrasing.fillers) {
    if (anyMeets(spans, time - FILLER_REACH_SECONDS, time + FILLER_REACH_SECONDS)) continue
    const message = msg('{tone} lies outside any filler of the break tier. Expected <F before it and F after it.', {
      tone: base,
    })
    mismatches.push({ role: 'tone', time, code: 'filler-tone-without-break', message })
  }
  for (const { start, end } of junctures.fillers) {
    if (anyMeets(tones, start - FILLER_REACH_SECONDS, end + FILLER_REACH_SECONDS)) continue
    const message = msg('The filler that ends here has no tone. Expected FL or FH inside it.')
    mismatches.push({ role: 'break', time: end, code: 'filler-without-tone', message })
  }
  return mismatches
}

export function checkProminence(items: readonly Item[], { phraseEnds }: Junctures): Mismatch[] {
  if (items.length === 0) return []
  const ends = phraseEnds.map(({ time }) => spanAt(time))
  return items
    .filter(({ start }) => !anyMeets(ends, start - PROMINENCE_REACH_SECONDS, start + PROMINENCE_REACH_SECONDS))
    .filter(({ text }) => FINAL_PROMINENCE.test(text))
    .map(({ start, text }) => ({
      role: 'prominence',
      time: start,
      code: 'prominence-off-break',
      message: msg('{label} is not at the end of an accent phrase. Expected it at a break index of 2 or more.', {
        label: text.trim(),
      }),
    }))
}
