import { msg } from '../../output/message.ts'
import { asPoints } from './as-points.ts'
import { pausesIn, speechTierOf } from './derived-tiers.ts'
import { perItems } from './per-items.ts'
import type { Finding, Problem } from './problem.ts'
import { typeOfRole, type Item, type Tier, type TierRole } from './tier.ts'
import { isKnownOn, type Vocabulary, wordingOf } from './vocabulary.ts'
import { checkScheme } from './xjtobi/check-scheme.ts'

export type CheckedTier = Tier & { id: number; role: TierRole | null; vocabulary?: Vocabulary }

/** Label files round their times, so a point may lie this far outside the sound. */
const ROUNDING_SECONDS = 0.01

/** Aligners round the last boundary; labels that overrun by more than this are probably another recording's. */
export const OVERRUN_SECONDS = 0.25

/** One problem for the recording, however many of its tiers overrun. Only each tier's last label is looked at. */
function checkLength(tiers: readonly CheckedTier[], seconds: number): Problem[] {
  const overruns = tiers.flatMap(({ id: tierId, type, items }) => {
    const end = items.findLast(({ text }) => text !== '')?.end ?? 0
    if (type === 'point' || end <= seconds + OVERRUN_SECONDS) return []
    const message = msg('The labels run to {end} s, but the audio ends at {seconds} s.', {
      end: end.toFixed(2),
      seconds: seconds.toFixed(2),
    })
    return { tierId, time: seconds, code: 'audio-too-short', message }
  })
  return overruns.slice(0, 1)
}

const withoutLength = perItems((items: readonly Item[]) => items.filter(({ start, end }) => end <= start))

/** Praat cannot hold such an interval, and no method has anything to measure in it. */
function checkDurations({ id: tierId, type, items }: CheckedTier): Problem[] {
  if (type === 'point') return []
  return withoutLength(items).map(({ start: time, text }) => {
    const label = text.trim()
    const message = label
      ? msg('The interval "{label}" has no length. Expected its end after its start.', { label })
      : msg('A blank interval has no length. Expected its end after its start.')
    return { tierId, time, code: 'zero-length-interval', message }
  })
}

/** What is wrong with a label wherever it stands, or null. */
function faultOf(text: string, { type }: Tier, vocabulary: Vocabulary): Omit<Finding, 'time'> | null {
  const [label, title] = [text.trim(), wordingOf(vocabulary, vocabulary.title)]
  if (label === '') {
    const message = msg('This point has no label. Expected a label from "{title}".', { title })
    return type === 'point' ? { code: 'blank-point', message } : null
  }
  if (isKnownOn(type, text, vocabulary)) return null
  const message = msg('"{label}" is not a known label. Expected a label from "{title}".', { label, title })
  return { code: 'unknown-label', message }
}

function checkVocabulary(tier: CheckedTier, seconds: number): Problem[] {
  const { id: tierId, vocabulary } = tier
  if (!vocabulary) return []
  const problems: Problem[] = []
  const faults = new Map<string, ReturnType<typeof faultOf>>()
  for (const { start: time, text } of tier.items) {
    let fault = faults.get(text)
    if (fault === undefined) faults.set(text, (fault = faultOf(text, tier, vocabulary)))
    if (fault) problems.push({ tierId, time, code: fault.code, message: fault.message })
    else if (tier.type === 'point' && (time < -ROUNDING_SECONDS || time > seconds + ROUNDING_SECONDS)) {
      const message = msg('"{label}" lies outside the recording. Expected a time from 0 to {end} s.', {
        label: text,
        end: seconds.toFixed(3),
      })
      problems.push({ tierId, time, code: 'outside-recording', message })
    }
  }
  return problems
}

/** The problems of one recording's tiers, in time order. Of a tier without a vocabulary, only the times are checked. */
export function checkLabels(tiers: readonly CheckedTier[], seconds: number): Problem[] {
  const ofScheme = tiers.flatMap((tier) => {
    const { grammar, role, name } = tier.vocabulary ?? {}
    if (grammar !== 'x-jtobi' || !role || typeOfRole(role) !== 'point') return []
    return { ...tier, items: asPoints({ ...tier, role, vocabulary: name }) }
  })
  const pauses = ofScheme.length > 0 ? pausesIn(speechTierOf(tiers)?.items) : undefined
  const withRole = (role: TierRole): (typeof ofScheme)[number] | undefined =>
    ofScheme.find((tier) => tier.role === role && tier.vocabulary?.role === role)
  const main = { tone: withRole('tone'), break: withRole('break'), prominence: withRole('prominence') }
  // A tier without a role, such as a second labeller's, is checked by itself.
  const others = ofScheme.filter((tier) => !Object.values(main).includes(tier))
  return tiers
    .flatMap((tier) => checkVocabulary(tier, seconds))
    .concat(
      checkLength(tiers, seconds),
      tiers.flatMap(checkDurations),
      checkScheme(main, pauses),
      others.flatMap((tier) => checkScheme({ [tier.vocabulary?.role ?? 'misc']: tier }, pauses)),
    )
    .sort((a, b) => a.time - b.time)
}
