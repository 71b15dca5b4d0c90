/** The timing of any tier's tones in plain words. */
import { msg, type Message } from '../../../output/message.ts'
import type { TierLandmark, TierTiming } from './tier-timing.ts'

const LANDMARKS: Record<TierLandmark, Message> = {
  start: msg('the start of the breath group'),
  end: msg('the end of the breath group'),
  accent: msg('the start of its accent’s syllable'),
  syllable: msg('the start of the syllable in which it is labelled'),
}
/** Smaller effects go unmentioned. */
const LEAST_EFFECT_SYLLABLES = 0.03

function conditionOf(feature: string): Message {
  const [kind, ...rest] = feature.split(':')
  const label = rest.join(':')
  if (kind === 'first') return msg('if it is the first such tone of the breath group')
  if (kind === 'last') return msg('if it is the last such tone of the breath group')
  if (kind === 'before') return msg('for each free syllable before its landmark')
  if (kind === 'after') return msg('for each free syllable after its landmark')
  if (kind === 'accent') return msg('if its accent is “{label}”', { label })
  return kind === 'follows' ? msg('after “{label}”', { label }) : msg('before “{label}”', { label })
}

export function describeTierTiming(
  timing: TierTiming,
): { tone: string; tones: number; place: Message; effects: Message[] }[] {
  return timing.map(({ tone, tones, landmark, intercept, weights }) => {
    const effects = Object.entries(weights)
      .map(([feature, weight = 0]) => ({ weight, n: Math.abs(weight).toFixed(2), condition: conditionOf(feature) }))
      .filter(({ weight }) => Math.abs(weight) >= LEAST_EFFECT_SYLLABLES)
      .sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight))
      .map(({ weight, ...values }) =>
        weight < 0 ? msg('{n} syllables earlier {condition}', values) : msg('{n} syllables later {condition}', values),
      )
    const values = { n: Math.abs(intercept).toFixed(2), landmark: LANDMARKS[landmark] }
    const place =
      intercept < 0 ? msg('{n} syllables before {landmark}', values) : msg('{n} syllables after {landmark}', values)
    return { tone, tones, place, effects }
  })
}
