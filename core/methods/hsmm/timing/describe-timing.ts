/** A timing model in plain words. */
import { msg, type Message, type Text } from '../../../output/message.ts'
import type { ModelSet } from '../model-set.ts'
import { describeTierTiming } from './describe-tier-timing.ts'
import { COUNTS, FEATURES, FLAGS, type Feature } from './phrase-features.ts'
import {
  OPTIONAL_TONES,
  TIMED_TONES,
  type OptionalTone,
  type PresenceSplit,
  type PresenceTree,
  type Regression,
  type TimedTone,
  type TimingModel,
} from './timing-model.ts'
import { TONE_PLACES, type Landmark } from './tone-position.ts'

export interface TimingDescription {
  /** Each tree as an outline, to be indented by `depth`. */
  presence: { tone: OptionalTone; lines: { depth: number; text: Message }[] }[]
  /** Each tone's place before any effect, and the effects from the largest down. */
  positions: { tone: Text; tones: number; place: Message; effects: Message[] }[]
}

const LANDMARKS: Record<Landmark, Message> = {
  start: msg('the start of the phrase'),
  accent: msg('the end of the accented mora'),
  end: msg('the end of the phrase'),
}
/** Smaller effects go unmentioned. A count's is multiplied, and so matters sooner. */
const LEAST_EFFECT_MORAS = { flag: 0.05, count: 0.01 }

const isFlag = (feature: Feature): feature is keyof typeof FLAGS => feature in FLAGS

function condition({ feature, threshold }: PresenceSplit, isAbove: boolean): Message {
  if (isFlag(feature)) return msg('If {flag}', { flag: FLAGS[feature][isAbove ? 0 : 1] })
  const quantity = COUNTS[feature]
  if (isAbove) return msg('If {quantity} is {n} or more', { quantity, n: threshold + 1 })
  return threshold > 0
    ? msg('If {quantity} is {n} or less', { quantity, n: threshold })
    : msg('If {quantity} is 0', { quantity })
}

function effect(feature: Feature, weight: number): Message {
  const n = Math.abs(weight).toFixed(2)
  if (isFlag(feature)) {
    const values = { n, flag: FLAGS[feature][0] }
    return weight < 0 ? msg('{n} moras earlier if {flag}', values) : msg('{n} moras later if {flag}', values)
  }
  const values = { n, quantity: COUNTS[feature] }
  return weight < 0
    ? msg('{n} moras earlier for each step in {quantity}', values)
    : msg('{n} moras later for each step in {quantity}', values)
}

function outline(tree: PresenceTree, tone: OptionalTone): { depth: number; text: Message }[] {
  const lines = []
  const waiting = [{ index: 0, depth: -1, text: msg('Always') }]
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { index, depth, text } = next
    const node = tree[index]
    if ('feature' in node) {
      if (depth >= 0) lines.push({ depth, text })
      waiting.push(
        { index: node.above, depth: depth + 1, text: condition(node, true) },
        { index: node.atMost, depth: depth + 1, text: condition(node, false) },
      )
    } else {
      const values = { condition: text, tone, n: node.phrases - node.errors, count: node.phrases }
      const verdict = node.present
        ? msg('{condition}: {tone} ({n} of {count} phrase) | {condition}: {tone} ({n} of {count} phrases)', values)
        : msg(
            '{condition}: no {tone} ({n} of {count} phrase) | {condition}: no {tone} ({n} of {count} phrases)',
            values,
          )
      lines.push({ depth: Math.max(0, depth), text: verdict })
    }
  }
  return lines
}

function position(tone: TimedTone, { intercept, weights, tones }: Regression): TimingDescription['positions'][number] {
  const effects = FEATURES.map((feature) => ({ feature, weight: weights[feature] ?? 0 }))
    .filter(({ feature, weight }) => Math.abs(weight) >= LEAST_EFFECT_MORAS[isFlag(feature) ? 'flag' : 'count'])
    .sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight))
    .map(({ feature, weight }) => effect(feature, weight))
  const values = { n: Math.abs(intercept).toFixed(2), landmark: LANDMARKS[TONE_PLACES[tone].landmark] }
  const place = intercept < 0 ? msg('{n} moras before {landmark}', values) : msg('{n} moras after {landmark}', values)
  return { tone: tone === 'LTBPM' ? msg('L% before a movement') : tone, tones, place, effects }
}

export function describeTiming({ presence, positions }: TimingModel): TimingDescription {
  return {
    presence: OPTIONAL_TONES.map((tone) => ({ tone, lines: outline(presence[tone], tone) })),
    positions: TIMED_TONES.flatMap((tone) => (positions[tone] ? [position(tone, positions[tone])] : [])),
  }
}

/** Undefined for a model set that predicts no tones. */
export function timingInWords({ timing, tierTiming }: ModelSet): TimingDescription | undefined {
  return tierTiming ? { presence: [], positions: describeTierTiming(tierTiming) } : timing && describeTiming(timing)
}
