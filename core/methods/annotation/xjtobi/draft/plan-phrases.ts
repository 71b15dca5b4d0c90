import type { Item } from '../../tier.ts'
import { middleOf } from '../spans.ts'
import { spanOf, type Mora, type PhrasePlan, type Span } from './mora.ts'

export interface Plan {
  phrases: PhrasePlan[]
  fillers: Span[]
}

/** The index itself, without the `<F` or `<D` that announces what follows and without marks of doubt. */
const INDEX = /^(?:F2|PB|[FDPW]|\d(?:\+[bp]*)?)/

/** Groups moras into the phrases that their own labels give. */
export function planFromMoras(moras: Mora[]): Plan {
  const phrases: PhrasePlan[] = []
  let from = 0
  for (const [index, { endsPhrase }] of moras.entries()) {
    if (!endsPhrase && index < moras.length - 1) continue
    phrases.push({ moras: moras.slice(from, index + 1), movement: endsPhrase === 'question' ? 'likely' : 'unknown' })
    from = index + 1
  }
  return { phrases, fillers: [] }
}

function movementAt(index: string): PhrasePlan['movement'] {
  if (index.includes('b')) return 'present'
  return index === '2' || index === '2+p' ? 'absent' : 'unknown'
}

/**
 * Groups moras by a break tier. Fragments and contentless responses get no tones, and are left out. A phrase that a
 * filler or fragment interrupts at an index below 2 goes on after it.
 */
export function planFromBreaks(moras: Mora[], breaks: Item[]): Plan {
  const plan: Plan = { phrases: [], fillers: [] }
  let phrase: Mora[] = []
  let disfluency: Mora[] | undefined
  let next = 0
  for (const { start: time, text } of breaks) {
    const from = next
    while (next < moras.length && middleOf(moras[next]) < time) next++
    const label = text.normalize('NFKC').trim()
    const index = INDEX.exec(label)?.[0] ?? ''
    const stretch = disfluency ? disfluency.concat(moras.slice(from, next)) : moras.slice(from, next)
    if (/^[FD]/.test(index)) {
      if (index === 'F' && stretch.length > 0) plan.fillers.push(spanOf(stretch))
    } else if (disfluency && /^(?:[01W]|P$)/.test(index)) {
      disfluency = stretch
      continue
    } else {
      for (const mora of stretch) phrase.push(mora)
      if (/^(?:[2-9]|PB)/.test(index) && phrase.length > 0) {
        plan.phrases.push({ moras: phrase, movement: movementAt(index) })
        phrase = []
      }
    }
    disfluency = /<[FD]/.test(label) ? [] : undefined
  }
  // A tier that is only begun says nothing about the rest.
  return {
    ...plan,
    phrases: plan.phrases.concat(planFromMoras(phrase.concat(disfluency ?? [], moras.slice(next))).phrases),
  }
}
