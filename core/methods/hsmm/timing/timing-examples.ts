import { TONE_REACH_SECONDS } from '../../annotation/xjtobi/cross-check.ts'
import { spanOf } from '../../annotation/xjtobi/draft/mora.ts'
import { mayEndAt, stateAfter, type NetworkState } from '../../annotation/xjtobi/network.ts'
import type { ToneGroup } from '../../annotation/xjtobi/phrasing.ts'
import { positionAt } from '../mora-position.ts'
import type { RecordingLabels } from '../units.ts'
import { accentInformation } from './accent-information.ts'
import { phraseFeatures, type PhraseFeatures } from './phrase-features.ts'
import type { TimedTone } from './timing-model.ts'

/** An accent phrase with its labelled tones. */
export interface TimingExample {
  /** Of its moras, in seconds. */
  start: number
  end: number
  features: PhraseFeatures
  /** Mora-normalised, for each tone that it has. */
  positions: Partial<Record<TimedTone, number>>
}

function followsNetwork({ tones }: ToneGroup): boolean {
  let state: NetworkState | undefined = 'outside'
  for (const { base } of tones) state &&= stateAfter(state, base)
  return state !== undefined && mayEndAt(state)
}

/** One for each accent phrase that holds just one well-formed run of tones, from about its start to about its end. */
export function timingExamples(labels: RecordingLabels): TimingExample[] {
  const phrases = accentInformation(labels)?.phrases ?? []
  return phrases.flatMap(({ moras, groups }, index) => {
    const [group] = groups
    const { start, end } = spanOf(moras)
    if (groups.length !== 1 || !followsNetwork(group)) return []
    if (Math.max(Math.abs(group.start - start), Math.abs(group.end - end)) > TONE_REACH_SECONDS) return []
    const positions: TimingExample['positions'] = {}
    for (const [at, { base, time }] of group.tones.entries()) {
      if (base === 'FL' || base === 'FH' || (base === '>' && at < group.tones.length - 1)) continue
      // As in the prosodic units, a notional (H%) stands for the final low, and a last extender moves the last tone.
      const isLow = base === 'L%' && group.movement
      const tone = base === '>' || base === '(H%)' ? (group.movement ?? 'L%') : isLow ? 'LTBPM' : base
      positions[tone] = positionAt(moras, time)
    }
    return [{ start, end, features: phraseFeatures(phrases, index), positions }]
  })
}
