import type { Finding, Problem } from '../problem.ts'
import type { Item } from '../tier.ts'
import { juncturesOf } from './breaks.ts'
import { checkNetwork } from './check-network.ts'
import { checkFillers, checkPhraseEnds, checkProminence, type Mismatch, TONE_REACH_SECONDS } from './cross-check.ts'
import { phrasingOf } from './phrasing.ts'
import { anyMeets, mergeSpans, type Span, spanAt } from './spans.ts'

type SchemeTiers = Partial<Record<Mismatch['role'], { id: number; items: readonly Item[] }>>

/** Two mismatches this close are taken for two sides of one slip. */
const ONE_SLIP_SECONDS = 0.3

/** Leaves out mismatches that another problem, or a fragment, already explains. */
function unexplained(mismatches: Mismatch[], doubtful: Span[]): Mismatch[] {
  const merged = mergeSpans(doubtful)
  let reportedTime = -Infinity
  return mismatches
    .sort((a, b) => a.time - b.time)
    .filter(({ time }) => {
      if (anyMeets(merged, time - TONE_REACH_SECONDS, time + TONE_REACH_SECONDS)) return false
      if (time - reportedTime < ONE_SLIP_SECONDS) return false
      reportedTime = time
      return true
    })
}

/** The X-JToBI grammar, within and across tiers. Labels that it cannot read are left to the vocabulary check. */
export function checkScheme(tiers: SchemeTiers, pauses?: readonly Span[]): Problem[] {
  const phrasing = phrasingOf(tiers.tone?.items ?? [], pauses)
  const breaks = tiers.break?.items ?? []
  const junctures = juncturesOf(breaks)
  const network = checkNetwork(phrasing, junctures)

  const hasBreaks = breaks.length > junctures.unreadable.length
  const hasBoth = hasBreaks && phrasing.groups.length > 0
  const mismatches = unexplained(
    [
      hasBoth ? checkPhraseEnds(phrasing, junctures) : [],
      hasBoth ? checkFillers(phrasing, junctures) : [],
      hasBreaks ? checkProminence(tiers.prominence?.items ?? [], junctures) : [],
    ].flat(),
    network.damaged.concat(
      junctures.fragments,
      junctures.findings.map(({ time }) => spanAt(time)),
      junctures.unreadable.map(spanAt),
      phrasing.unreadable.map(spanAt),
    ),
  )

  const on = (role: Mismatch['role'], { time, code, message }: Finding): Problem[] => {
    const tier = tiers[role]
    return tier ? [{ tierId: tier.id, time, code, message }] : []
  }
  return [
    ...network.findings.flatMap((finding) => on('tone', finding)),
    ...junctures.findings.flatMap((finding) => on('break', finding)),
    ...mismatches.flatMap((mismatch) => on(mismatch.role, mismatch)),
  ]
}
