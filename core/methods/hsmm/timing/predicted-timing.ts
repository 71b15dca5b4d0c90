import type { ModelSet } from '../model-set.ts'
import type { RecordingLabels } from '../units.ts'
import { withPredictedTones } from './predict-tones.ts'
import { withPredictedTierTones } from './tier-timing.ts'

/** The labels with the tones where a model set expects them. Undefined where it or the labels cannot tell. */
export function withPredictedTiming(
  labels: RecordingLabels,
  { tier, tierTiming, timing }: Pick<ModelSet, 'tier' | 'tierTiming' | 'timing'>,
): RecordingLabels | undefined {
  if (tier === undefined) return timing && withPredictedTones(labels, timing)
  return tierTiming && withPredictedTierTones(labels, tier, tierTiming)
}
