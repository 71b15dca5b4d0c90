/** Drafts the tones and breaks of a few accent phrases anew, around all that a person has labelled. */
import type { Item } from '../../tier.ts'
import type { Span } from './mora.ts'

/** A person's break index this near a drafted one stands for it. */
const SAME_BREAK_SECONDS = 0.03
/** The parts of a phrase's tones, in their order. */
const PARTS = ['opening', 'rise', 'accent', 'closing'] as const

function partOf({ text }: Item): (typeof PARTS)[number] {
  return text.startsWith('%') ? 'opening' : text.startsWith('H-') ? 'rise' : text.startsWith('A') ? 'accent' : 'closing'
}

const opens = (tone: Item): boolean => partOf(tone) === 'opening'

function byPhrase(tones: Item[]): Item[][] {
  const groups: Item[][] = []
  for (const tone of tones) {
    if (opens(tone) || groups.length === 0) groups.push([])
    groups[groups.length - 1].push(tone)
  }
  return groups
}

/** Tones may stray over a boundary, so a phrase's tones go together by their middle. */
const middleOf = (group: Item[]): number => (group[0].start + group[group.length - 1].start) / 2

/** @param fresh drafted from the phrases as they now are, for `span` and the phrases on each side */
export function withTonesRedrafted(tones: Item[], fresh: Item[], { start, end }: Span): Item[] {
  const isWithin = (group: Item[]): boolean => middleOf(group) >= start && middleOf(group) <= end
  const groups = byPhrase(tones)
  const old = groups.filter(isWithin).flat()
  if (!old.some(({ draft }) => draft)) return tones
  const [first, pastLast] = [tones.indexOf(old[0]), tones.indexOf(old[old.length - 1]) + 1]
  const kept = tones.slice(first, pastLast).filter(({ draft }) => !draft)
  const phrases = byPhrase(fresh).filter(isWithin)
  const distance = (group: Item[], tone: Item): number => {
    const alike = group.filter((it) => partOf(it) === partOf(tone))
    return Math.min(...(alike.length > 0 ? alike : group).map((it) => Math.abs(it.start - tone.start)))
  }
  const ownerOf = (tone: Item): Item[] => phrases.reduce((a, b) => (distance(b, tone) < distance(a, tone) ? b : a))
  const merged = phrases.flatMap((group) => {
    const own = kept.filter((tone) => ownerOf(tone) === group)
    return PARTS.flatMap((part) => {
      const persons = own.filter((tone) => partOf(tone) === part)
      return persons.length > 0 ? persons : group.filter((tone) => partOf(tone) === part)
    })
  })
  // Drafts give way, since the order of tones is their grammar.
  const all = [...tones.slice(0, first), ...(phrases.length > 0 ? merged : kept), ...tones.slice(pastLast)]
  const isFresh = new Set(fresh)
  for (let i = first; i < first + merged.length; i++) {
    if (!isFresh.has(all[i])) continue
    const latest = all.find((tone, k) => k > i && !isFresh.has(tone))?.start ?? Infinity
    const time = Math.min(latest, Math.max(all[i].start, all[i - 1]?.start ?? 0))
    all[i] = { ...all[i], start: time, end: time }
  }
  return all.sort((a, b) => a.start - b.start)
}

export function withBreaksRedrafted(breaks: Item[], fresh: Item[], { start, end }: Span): Item[] {
  const isWithin = (point: Item): boolean => point.start > start && point.start <= end
  if (!breaks.some((point) => point.draft && isWithin(point))) return breaks
  const kept = breaks.filter((point) => !point.draft || !isWithin(point))
  const persons = kept.filter(({ draft }) => !draft)
  const isTaken = (point: Item): boolean => persons.some((it) => Math.abs(it.start - point.start) <= SAME_BREAK_SECONDS)
  return [...kept, ...fresh.filter((point) => isWithin(point) && !isTaken(point))].sort((a, b) => a.start - b.start)
}
