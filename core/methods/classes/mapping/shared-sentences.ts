/** Finds the sentences that two speakers both read, and pairs their units. */
import { SYLLABLE_TEXT } from '../../annotation/syllables/from-signal.ts'
import { mean } from '../../numerics/statistics.ts'
import { pairUnits, type TimedUnit } from './pair-units.ts'

export interface SpokenUnit extends TimedUnit {
  recordingId: number
  recording: string
  speaker: string
}

export interface UnitPair {
  /** Indices into each speaker's units. */
  from: number
  to: number
  /** From 0. Readings of one name or text share it, so that they are left out together. */
  sentence: number
}

/** With fewer labels in common, they are a scheme's symbols and tell no sentence from another. */
const FEWEST_LABELS_OF_TEXT = 10
/** Of the units of two readings of one text. Pronunciations differ. */
const LEAST_SAME_LABELS = 0.4
/** Rhythm tells sentences apart only if there are this many, of this many units. */
const FEWEST_FOR_RHYTHM = { sentences: 10, units: 8 }
/** How often a sentence must fit its namesake better than another. Chance is one half. */
const LEAST_BETTER_FITS = 0.62

interface Reading {
  speaker: string
  name: string
  /** Its labels, or nothing if it lacks any. */
  text: string
  indices: number[]
  units: TimedUnit[]
}

interface Match extends ReturnType<typeof pairUnits> {
  own: Reading
  partner: Reading
}

/** `F5_A01` of the speaker F5 is `a01`. */
function nameWithoutSpeaker({ recording, speaker }: SpokenUnit): string {
  const spaced = (text: string): string => ` ${text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, ' ')} `
  return spaced(recording).replace(spaced(speaker), ' ').trim()
}

function readingsOf(all: readonly SpokenUnit[], hasText: boolean): Reading[] {
  return [...Map.groupBy(all.keys(), (unit) => all[unit].recordingId).values()].map((indices) => {
    const units = indices.map((unit) => {
      const { start, end, label } = all[unit]
      return { start, end, label: hasText && label !== SYLLABLE_TEXT ? label : '' }
    })
    const text = units.every(({ label }) => label) ? units.map(({ label }) => label).join('\n') : ''
    return { speaker: all[indices[0]].speaker, name: nameWithoutSpeaker(all[indices[0]]), text, indices, units }
  })
}

function agreesInText({ own, partner, pairs }: Match): boolean {
  const same = pairs.filter(([i, j]) => own.units[i].label === partner.units[j].label)
  return same.length >= LEAST_SAME_LABELS * Math.max(own.units.length, partner.units.length)
}

/** Two speakers' files may share names, such as 001, and hold other sentences. Without text only their rhythm shows it. */
function agreeInRhythm(matches: Match[]): boolean {
  const long = matches.filter(({ own }) => own.units.length >= FEWEST_FOR_RHYTHM.units)
  if (long.length < FEWEST_FOR_RHYTHM.sentences) return true
  const others = [1, 2, 3].map((quarters) => Math.round((quarters * long.length) / 4))
  const fitsBetter = long.flatMap(({ own, cost }, at) =>
    others.map((shift) => Number(cost <= pairUnits(own.units, long[(at + shift) % long.length].partner.units).cost)),
  )
  return mean(fitsBetter) >= LEAST_BETTER_FITS
}

/** Readings belong together if their files have one name, apart from the speakers', or else if their labels are the same. */
export function sharedUnits(from: readonly SpokenUnit[], to: readonly SpokenUnit[]): UnitPair[] {
  const [labels, otherLabels] = [from, to].map((units) => new Set(units.map(({ label }) => label)))
  const hasText = [...labels].filter((label) => otherLabels.has(label)).length >= FEWEST_LABELS_OF_TEXT
  const [readings, others] = [from, to].map((units) => readingsOf(units, hasText))
  const byKey = { name: Map.groupBy(others, ({ name }) => name), text: Map.groupBy(others, ({ text }) => text) }
  function matchBy(key: 'name' | 'text', own: Reading, turn: number): Match | undefined {
    const partners = byKey[key].get(own[key])?.filter(({ speaker }) => speaker !== own.speaker) ?? []
    const partner = partners.at(turn % partners.length)
    return partner && { own, partner, ...pairUnits(own.units, partner.units) }
  }

  const hasBothTexts = ({ own, partner }: Match): boolean => own.text !== '' && partner.text !== ''
  const found = readings.flatMap((own, turn) => {
    const namesake = matchBy('name', own, turn)
    if (namesake && (!hasBothTexts(namesake) || agreesInText(namesake))) return namesake
    return (own.text && matchBy('text', own, turn)) || []
  })
  const matches = agreeInRhythm(found.filter((match) => !hasBothTexts(match))) ? found : found.filter(hasBothTexts)
  return [...Map.groupBy(matches, ({ own }) => own.text || own.name).values()].flatMap((ofSentence, sentence) =>
    ofSentence.flatMap(({ own, partner, pairs }) =>
      pairs.map(([i, j]) => ({ from: own.indices[i], to: partner.indices[j], sentence })),
    ),
  )
}
