import type { Readiness } from '../../../../core/features/models/outputs.ts'
import { SKELETON_TIER } from '../../../../core/methods/hsmm/tier-tones.ts'
import { UNVOICED_SOURCES, type TrainingSettings } from '../../../../core/methods/hsmm/training.ts'

/** The settings that tell one of a paper's systems from another. */
export type System = Pick<TrainingSettings, 'unit' | 'voicing'> &
  Partial<Pick<TrainingSettings, 'unvoiced' | 'spectrum'>>

const PROSODIC: System = { unit: 'prosodic', voicing: 'msd' }
const SYLLABLE: System = { unit: 'syllable', voicing: 'msd' }
const PHONE_MSD: System = { unit: 'phone', voicing: 'msd' }
const PHONE_GTD: System = { unit: 'phone', voicing: 'gtd' }

/** The systems that each trains, one after the other and with the same settings and folds. */
export const PRESETS = {
  prosodic: [PROSODIC],
  phone: [PHONE_MSD],
  syllable: [SYLLABLE],
  voice: [{ ...PHONE_MSD, spectrum: true }],
  units: [PROSODIC, PHONE_MSD],
  syllables: [PROSODIC, SYLLABLE],
  voicing: [PHONE_MSD, PHONE_GTD],
  sources: UNVOICED_SOURCES.map((unvoiced) => ({ ...PHONE_GTD, unvoiced })),
} satisfies Record<string, System[]>
export type Preset = keyof typeof PRESETS

/** Those that compare voicing models. The others leave the voicing model to the user. */
export const VOICING_PRESETS: Preset[] = ['voicing', 'sources']

export const hasProsodicUnits = (preset: Preset): boolean => PRESETS[preset].some(({ unit }) => unit === 'prosodic')

const PAPERS_FOLDS = 10
/** A long recording is divided at its pauses, which are seldom further apart than this. */
const BREATH_GROUP_SECONDS = 20

/** Prosodic units where most recordings have tones or can have them drafted. */
export function suitedPreset({ units: { prosodic, phone } }: Readiness): Preset {
  if (prosodic.tier === SKELETON_TIER && phone.usable > 0) return 'phone'
  const draftable = prosodic.lacks.find(({ fix }) => fix === 'draft-tones')?.recordingIds.length ?? 0
  return 2 * (prosodic.usable + draftable) > phone.usable ? 'prosodic' : 'phone'
}

/** Ten, or as many as a small corpus can fill; none if it cannot fill two. */
export function suitedFolds(corpora: { usable: number; seconds: number }[]): number | undefined {
  const most = corpora.map(({ usable, seconds }) => Math.max(usable, Math.floor(seconds / BREATH_GROUP_SECONDS)))
  const folds = Math.min(PAPERS_FOLDS, ...most)
  return folds >= 2 ? folds : undefined
}

export function freeName(wanted: string, taken: string[]): string {
  let name = wanted
  for (let number = 2; taken.includes(name); number++) name = `${wanted}-${number}`
  return name
}

/** Only a name that the user typed can replace a model set. For several systems it goes before each one's own. */
export function namesFor(systems: System[], typed: string, taken: string[]): string[] {
  return systems.map(({ unit, voicing, unvoiced, spectrum }) => {
    const isUsual = systems.every((system) => system.voicing === 'msd')
    const own = [spectrum ? 'voice' : unit, isUsual ? [] : voicing, unvoiced ?? []].flat().join('-')
    if (!typed) return freeName(own, taken)
    return systems.length > 1 ? `${typed}-${own}` : typed
  })
}
