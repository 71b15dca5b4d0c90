/** A model set and its figures, in words. */
import type { ModelSummary } from '../../../core/features/models/outputs.ts'
import { SKELETON_TIER } from '../../../core/methods/hsmm/tier-tones.ts'
import { t } from '../../i18n/index.ts'

export const SHOWN_SETTINGS = [
  'voicing',
  'mdlFactor',
  'minimumCount',
  'iterations',
  'seed',
  'generation',
  'questions',
] as const

export function settingOf({ settings }: ModelSummary, key: (typeof SHOWN_SETTINGS)[number]): string | number {
  if (key === 'generation') return t(`models.generations.${settings.generation}`)
  if (key === 'voicing')
    return t(`models.voicings.${settings.voicing}`, { source: t(`models.sources.${settings.unvoiced}`) })
  return settings[key] ?? t('models.record.generated')
}

export const tierTitle = (tier: string): string => (tier === SKELETON_TIER ? t('models.form.skeleton') : tier)

export function systemOf({ settings: { unit, tier }, voice }: ModelSummary): string {
  const kind = t(`models.unitKinds.${voice ? 'voice' : unit}`)
  return tier === undefined ? kind : t('models.withTier', { kind, tier: tierTitle(tier) })
}

/** Some of what it was scored on is what it was trained on. */
export function isFlattered({ seenInTraining }: ModelSummary): boolean {
  return seenInTraining > 0
}

export function measuredOn(summary: ModelSummary): string {
  const { scores, crossValidation, seenInTraining, recordings } = summary
  if (!scores) return t('models.measuredOn.nothing')
  if (crossValidation && seenInTraining === 0) return t('models.measuredOn.folds', { count: crossValidation.folds })
  if (seenInTraining === 0) return t('models.measuredOn.other')
  return t(seenInTraining < recordings ? 'models.measuredOn.partly' : 'models.measuredOn.training')
}

export function speechOf({
  settings: { corpus, speakers, attributes = [], adaptFrom },
  recordings,
}: ModelSummary): string {
  const average = adaptFrom === undefined ? [] : t('models.adapt.from', { name: adaptFrom })
  return [t('corpus.recordings', { count: recordings }), corpus ?? [], speakers, attributes, average].flat().join(', ')
}
