/** A timing model in plain words. */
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
  presence: { tone: OptionalTone; lines: { depth: number; text: string }[] }[]
  /** Each tone's place before any effect, and the effects from the largest down. */
  positions: { tone: string; tones: number; place: string; effects: string[] }[]
}

const LANDMARKS: Record<Landmark, string> = {
  start: 'the start of the phrase',
  accent: 'the end of the accented mora',
  end: 'the end of the phrase',
}
/** Smaller effects go unmentioned. A count's is multiplied, and so matters sooner. */
const LEAST_EFFECT_MORAS = { flag: 0.05, count: 0.01 }

const isFlag = (feature: Feature): feature is keyof typeof FLAGS => feature in FLAGS
const inMoras = (amount: number): string => `${Math.abs(amount).toFixed(2)} moras`

function condition({ feature, threshold }: PresenceSplit, isAbove: boolean): string {
  if (isFlag(feature)) return `If ${FLAGS[feature][isAbove ? 0 : 1]}`
  return `If ${COUNTS[feature]} is ${isAbove ? `${threshold + 1} or more` : threshold > 0 ? `${threshold} or less` : 0}`
}

function outline(tree: PresenceTree, tone: OptionalTone): { depth: number; text: string }[] {
  const lines = []
  const waiting = [{ index: 0, depth: -1, text: 'Always' }]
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
      const support = `${node.phrases - node.errors} of ${node.phrases} ${node.phrases === 1 ? 'phrase' : 'phrases'}`
      lines.push({ depth: Math.max(0, depth), text: `${text}: ${node.present ? tone : `no ${tone}`} (${support})` })
    }
  }
  return lines
}

function position(tone: TimedTone, { intercept, weights, tones }: Regression): TimingDescription['positions'][number] {
  const effects = FEATURES.map((feature) => ({ feature, weight: weights[feature] ?? 0 }))
    .filter(({ feature, weight }) => Math.abs(weight) >= LEAST_EFFECT_MORAS[isFlag(feature) ? 'flag' : 'count'])
    .sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight))
    .map(({ feature, weight }) => {
      const cause = isFlag(feature) ? `if ${FLAGS[feature][0]}` : `for each step in ${COUNTS[feature]}`
      return `${inMoras(weight)} ${weight < 0 ? 'earlier' : 'later'} ${cause}`
    })
  const place = `${inMoras(intercept)} ${intercept < 0 ? 'before' : 'after'} ${LANDMARKS[TONE_PLACES[tone].landmark]}`
  return { tone: tone === 'LTBPM' ? 'L% before a movement' : tone, tones, place, effects }
}

export function describeTiming({ presence, positions }: TimingModel): TimingDescription {
  return {
    presence: OPTIONAL_TONES.map((tone) => ({ tone, lines: outline(presence[tone], tone) })),
    positions: TIMED_TONES.flatMap((tone) => (positions[tone] ? [position(tone, positions[tone])] : [])),
  }
}
