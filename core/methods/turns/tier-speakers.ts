/** Whose each tier of a label file is: by the user's choice, by what the file states, or by its name. */
import type { Tier } from '../annotation/tier.ts'
import { fullestTier, hasSpeech, nameReadings, speakersByName, type NameReading } from './speakers-by-name.ts'
import { USUAL_FORM, withoutSpeaker } from './tier-forms.ts'
import { coincide } from './turn-taking.ts'

export interface SpokenTier extends Tier {
  /** As the file states it. */
  speaker?: string
  /** As the user has chosen it; null for nobody. */
  chosen?: string | null
}

export interface TierSpeaker {
  speaker: string
  /** What stands for them in the names of tiers, if anything does. */
  code?: string
  /** The name without the speaker's part, and the form that gives it back. */
  tier: string
  form: string
}

type Speakers = (string | undefined)[]

function speakersWithSpeech(tiers: Tier[], speakers: Speakers): Set<string> {
  return new Set(tiers.flatMap((tier, at) => (speakers[at] !== undefined && hasSpeech(tier) ? speakers[at] : [])))
}

/** A new name for some of a speaker's tiers is a new name for the speaker. */
function withChoices(tiers: SpokenTier[], found: Speakers, rest: string): Speakers {
  const renamed = new Map(
    tiers.flatMap(({ chosen }, at) => (chosen && found[at] && !found.includes(chosen) ? [[found[at], chosen]] : [])),
  )
  const speakers = tiers.map(({ chosen }, at) =>
    chosen === undefined ? (renamed.get(found[at] ?? '') ?? found[at]) : (chosen ?? undefined),
  )
  if (speakersWithSpeech(tiers, speakers).size !== 1) return speakers
  // One speaker is chosen: the other tiers are somebody else's, if they label other speech.
  const isOpen = (at: number): boolean => speakers[at] === undefined && tiers[at].chosen === undefined
  const [own, other] = [false, true].map((open) =>
    fullestTier(tiers.filter((_, at) => (open ? isOpen(at) : speakers[at]))),
  )
  const isDialogue = own && other && !coincide(own.items, other.items)
  return isDialogue ? speakers.map((speaker, at) => (isOpen(at) ? rest : speaker)) : speakers
}

/** The reading of the names in which each speaker has a code of their own, and that explains most of them. */
function readingFor(tiers: Tier[], speakers: Speakers): NameReading {
  const scored = nameReadings(tiers.map(({ name }) => name)).flatMap((reading) => {
    const pairs = reading.flatMap((split, at) => (split && speakers[at] ? [[split.code, speakers[at]]] : []))
    const [codes, people, both] = [pairs.map(([code]) => code), pairs.map(([, who]) => who), pairs.map(String)].map(
      (values) => new Set(values).size,
    )
    return codes > 1 && codes === both && people === both ? { reading, score: pairs.length } : []
  })
  return scored.sort((a, b) => b.score - a.score).at(0)?.reading ?? []
}

function named(tiers: SpokenTier[], speakers: Speakers): (TierSpeaker | undefined)[] {
  const reading = readingFor(tiers, speakers)
  const ofCode = new Map(reading.flatMap((split, at) => (split && speakers[at] ? [[split.code, speakers[at]]] : [])))
  return tiers.map(({ name, chosen }, at) => {
    const split = reading.at(at)
    const speaker = speakers[at] ?? (chosen === null ? undefined : split && ofCode.get(split.code))
    if (speaker === undefined) return undefined
    if (split) return { speaker, ...split }
    const isShared = tiers.some((other, place) => other.name === name && speakers[place] !== speaker)
    const isTheirs = (code: string): boolean => code.toLowerCase() === speaker.toLowerCase()
    return { speaker, ...(isShared ? { tier: name, form: USUAL_FORM } : withoutSpeaker(name, isTheirs)) }
  })
}

/**
 * A speaker without any labelled interval is none, so their tiers are nobody's. There may be just one speaker.
 * @param rest who has the remaining speech, where the user has chosen one speaker's tiers only
 * @returns also the tiers whose names may be those of speakers, and were not taken so
 */
export function tierSpeakers(
  tiers: SpokenTier[],
  rest: string,
): { owners: (TierSpeaker | undefined)[]; doubtful: string[] } {
  const stated = tiers.map(({ speaker }) => speaker?.normalize('NFC'))
  const byName = speakersWithSpeech(tiers, stated).size > 1 ? undefined : speakersByName(tiers)
  const found = byName?.speakers.some(Boolean) ? byName.speakers.map((code) => code?.normalize('NFC')) : stated
  const isChosen = tiers.some(({ chosen }) => chosen !== undefined)
  const speakers = isChosen ? withChoices(tiers, found, rest) : found
  const speaking = speakersWithSpeech(tiers, speakers)
  return {
    owners: named(tiers, speakers).map((owner) => (owner && speaking.has(owner.speaker) ? owner : undefined)),
    doubtful: isChosen ? [] : (byName?.doubtful ?? []),
  }
}
