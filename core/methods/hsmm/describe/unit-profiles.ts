/** The unit inventory: what the units of each name look like in the recordings. */
import { intervalIndexAt } from '../../annotation/find-items.ts'
import { phoneReader } from '../../annotation/syllables/phone-reader.ts'
import { PROSODIC_UNITS } from '../../annotation/xjtobi/prosodic-units.ts'
import { middleOf } from '../../annotation/xjtobi/spans.ts'
import { profileOf, toneRangeOf } from '../../classes/describe/class-profile.ts'
import { prepareContour, REFERENCE_HZ } from '../../classes/prepare-contour.ts'
import { distancesFromMean } from '../../classes/typicality.ts'
import { mean, sum, variance } from '../../numerics/statistics.ts'
import { frameSpan } from '../../pitch/track.ts'
import type { ModelSet } from '../model-set.ts'
import { registerOf } from '../speaker-register.ts'
import { shiftedByVoice } from '../voice-shifts.ts'
import type { ModelRecording } from '../training.ts'
import type { ContextUnit, RecordingLabels, UnitKind, UnitScheme } from '../units.ts'
import type { UnitExample, UnitProfile } from './descriptions.ts'
import { CENTS_PER_NEPER } from '../scores.ts'
import { inEnglish } from '../../../output/message.ts'
import { phoneMeaning, prosodicMeaning, syllableMeaning, UNEXPLAINED, type UnitMeaning } from './unit-meanings.ts'

const EXAMPLES = 5

export interface DescribedRecording extends ModelRecording {
  id: number
  name: string
  units: Omit<ContextUnit, 'label'>[]
}

interface Member {
  example: UnitExample
  seconds: number
  /** Re the speaker's mean. Empty for a pause, and where the recording has no voicing. */
  cents: Float32Array
  voiced: Uint8Array
}

function meaningOf(
  unit: Omit<ContextUnit, 'label'>,
  kind: UnitKind,
  { tiers, phoneSet }: RecordingLabels,
): UnitMeaning {
  if (kind === 'prosodic') return prosodicMeaning(unit.name)
  if (kind === 'syllable') return syllableMeaning(unit.name)
  if (unit.kind === 'broken') return UNEXPLAINED
  const phones = tiers.find(({ role }) => role === 'phone')?.items ?? []
  const text = phones[intervalIndexAt(phones, middleOf(unit))]?.text ?? unit.name
  const reader = phoneSet && phoneReader(phoneSet)
  const unread = { kind: unit.kind === 'pause' ? 'pause' : 'unknown', sonority: 0 } as const
  return phoneMeaning((unit.kind === 'speech' && reader?.read(text)[0]) || unread)
}

/** Near the mean in shape and in duration, and voiced: an unvoiced unit's shape is only a line drawn across it. */
function typicalOf(members: Member[], shaped: boolean): UnitExample[] {
  const seconds = members.map((member) => member.seconds)
  const [centre, spread] = [mean(seconds), Math.sqrt(variance(seconds)) || 1]
  const distances = shaped ? distancesFromMean(members.map(({ cents }) => cents)) : members.map(() => 0)
  const usual = mean(distances) || 1
  const oddness = members.map(
    ({ voiced }, at) =>
      distances[at] / usual + Math.abs(seconds[at] - centre) / spread + (shaped ? 1 - mean(voiced) : 0),
  )
  const ranked = [...members.keys()].sort((a, b) => oddness[a] - oddness[b])
  return ranked.slice(0, EXAMPLES).map((at) => members[at].example)
}

function profileOfUnit(name: string, meaning: UnitMeaning, members: Member[]): UnitProfile {
  const shaped = members.filter(({ cents }) => cents.length > 0)
  const shape = shaped.length > 0 && profileOf(shaped, toneRangeOf([]))
  const seconds = members.map((member) => member.seconds)
  const frames = sum(members.map(({ voiced }) => voiced.length))
  return {
    ...{ name, ...inEnglish(meaning), count: members.length },
    meanSeconds: mean(seconds),
    sdSeconds: Math.sqrt(variance(seconds)),
    voicedShare: sum(members.map(({ voiced }) => sum(voiced))) / Math.max(1, frames),
    meanCents: shape ? shape.meanCents : [],
    sdCents: shape ? shape.sdCents : [],
    examples: typicalOf(shape ? shaped : members, Boolean(shape)),
  }
}

const isXJToBI = ({ unit, tier }: UnitScheme): boolean => unit === 'prosodic' && tier === undefined

/** X-JToBI units in the order of the paper's Table 2, and others by count, with their pauses last. */
export async function unitProfiles(
  recordings: readonly DescribedRecording[],
  scheme: UnitScheme,
  speakers: ModelSet['speakers'],
  yieldOrCancel: () => Promise<void>,
): Promise<UnitProfile[]> {
  const found = new Map<string, { meaning: UnitMeaning; members: Member[] }>()
  for (const { id, name, speaker, recorded, labels, units } of recordings) {
    await yieldOrCancel()
    const registerCents = CENTS_PER_NEPER * ((registerOf(speakers, speaker) ?? 0) - Math.log(REFERENCE_HZ))
    const contour = prepareContour(shiftedByVoice(recorded, recorded, -1).f0Hz, recorded.voiced)?.map(
      (cents) => cents - registerCents,
    )
    for (const unit of units) {
      const { start, end } = unit
      const entry = found.get(unit.name) ?? { meaning: meaningOf(unit, scheme.unit, labels), members: [] }
      const span = frameSpan(start, end, recorded.voiced.length)
      found.set(unit.name, entry)
      entry.members.push({
        example: { recordingId: id, recording: name, start, end },
        seconds: end - start,
        cents: contour && unit.kind !== 'pause' ? contour.subarray(...span) : new Float32Array(),
        voiced: recorded.voiced.subarray(...span),
      })
    }
  }
  const profiles: UnitProfile[] = []
  for (const [name, { meaning, members }] of found) {
    await yieldOrCancel()
    profiles.push(profileOfUnit(name, meaning, members))
  }
  const rankOf = ({ name, count, group }: UnitProfile): number => {
    if (!isXJToBI(scheme)) return scheme.unit !== 'phone' && group === 'pause' ? 0 : -count
    return PROSODIC_UNITS.includes(name) ? PROSODIC_UNITS.indexOf(name) : PROSODIC_UNITS.length
  }
  return profiles.sort((a, b) => rankOf(a) - rankOf(b))
}

export function absentUnits(profiles: UnitProfile[], scheme: UnitScheme): string[] {
  return !isXJToBI(scheme) ? [] : PROSODIC_UNITS.filter((name) => !profiles.some((unit) => unit.name === name))
}
