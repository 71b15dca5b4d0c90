/** The figures of Koriyama, Nose and Kobayashi's Tables 3, 6, 4 and 8, and those of a whole voice. */
import type { ModelSummary } from '../../../../core/features/models/outputs.ts'
import type { Timing } from '../../../../core/methods/hsmm/training.ts'
import type { models } from '../words.en.ts'

export interface Measure {
  name: keyof typeof models.compare.measures
  decimals: number
  /** Picks the best of several, where less or more is plainly better. */
  best?: (...values: number[]) => number
  of(summary: ModelSummary, all: ModelSummary[]): number | null | undefined
  /** The same figure of the plain baseline. */
  baseline?(summary: ModelSummary): number | null | undefined
}

const accuracy = (timing: Timing): Measure[] => [
  {
    name: 'rmse',
    decimals: 1,
    best: Math.min,
    of: ({ scores }) => scores?.[timing]?.rmseCents,
    baseline: ({ scores }) => scores?.[timing]?.baseline?.rmseCents,
  },
  {
    name: 'correlation',
    decimals: 3,
    best: Math.max,
    of: ({ scores }) => scores?.[timing]?.correlation,
    baseline: ({ scores }) => scores?.[timing]?.baseline?.correlation,
  },
  {
    name: 'voicingError',
    decimals: 1,
    best: Math.min,
    of: ({ scores }) => 100 * (scores?.[timing]?.voicingError ?? NaN),
    baseline: ({ scores }) => 100 * (scores?.[timing]?.baseline?.voicingError ?? NaN),
  },
]

function leafShare({ f0Leaves }: ModelSummary, all: ModelSummary[]): number | undefined {
  return all.length > 1 ? (100 * f0Leaves) / Math.max(...all.map((other) => other.f0Leaves)) : undefined
}

export const MEASURE_GROUPS = {
  annotated: accuracy('annotated'),
  predicted: accuracy('predicted'),
  voice: [
    {
      name: 'distortion',
      decimals: 2,
      best: Math.min,
      of: ({ voice }) => voice?.melCepstralDistortionDb,
      baseline: ({ voice }) => voice?.baselineDistortionDb,
    },
  ],
  size: [{ name: 'leafShare', decimals: 0, of: leafShare }],
  leaves: [
    { name: 'f0Leaves', decimals: 0, of: ({ f0Leaves }) => f0Leaves },
    { name: 'durationLeaves', decimals: 0, of: ({ durationLeaves }) => durationLeaves },
    { name: 'voicingLeaves', decimals: 0, of: ({ voicingLeaves }) => voicingLeaves },
    { name: 'spectrumLeaves', decimals: 0, of: ({ voice }) => voice?.spectrumLeaves },
    { name: 'aperiodicityLeaves', decimals: 0, of: ({ voice }) => voice?.aperiodicityLeaves },
  ],
  spread: [
    { name: 'recordedSd', decimals: 3, of: ({ scores }) => scores?.annotated.recordedSd },
    { name: 'generatedSd', decimals: 3, of: ({ scores }) => scores?.annotated.generatedSd },
  ],
} satisfies Record<string, Measure[]>

/** These come last, and only on request. */
export const ADVANCED_GROUPS: (keyof typeof MEASURE_GROUPS)[] = ['leaves', 'spread']
