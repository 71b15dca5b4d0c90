import type { Feature } from '../../runtime/feature.ts'

export const STIMULI = {
  title: 'Stimuli',
  calls: {},
} satisfies Feature
