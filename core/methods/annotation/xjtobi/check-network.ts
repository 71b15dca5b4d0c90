import type { Finding } from '../problem.ts'
import { msg } from '../../../output/message.ts'
import type { Junctures } from './breaks.ts'
import { expectedAfter, mayEndAt, type NetworkState, stateAfter } from './network.ts'
import type { Phrasing, ToneGroup } from './phrasing.ts'
import { anyMeets, mergeSpans, type Span, spanAt } from './spans.ts'

/** How far from a fragment or a PB the tones may leave the network. */
const EXCUSE_SECONDS = 0.25

/** The first place where a group leaves the network, and how many of its tones came before. */
function firstFault({ tones }: ToneGroup): { finding: Finding; passed: number } | undefined {
  let state: NetworkState = 'outside'
  for (let passed = 0; passed < tones.length; passed++) {
    const { time, base } = tones[passed]
    const next = stateAfter(state, base)
    if (next) state = next
    else if (passed === 0) {
      const message = msg('{tone} stands outside any accent phrase. Expected %L before it.', { tone: base })
      return { passed, finding: { time, code: 'missing-phrase-start', message } }
    } else {
      const message = msg('{tone} cannot follow {previous}. Expected {wanted}.', {
        tone: base,
        previous: tones[passed - 1].base,
        wanted: expectedAfter(state),
      })
      return { passed, finding: { time, code: 'unexpected-tone', message } }
    }
  }
  if (mayEndAt(state)) return undefined
  const { time, base } = tones[tones.length - 1]
  const message = msg('The accent phrase stops at {tone} without its final tone. Expected {wanted} next.', {
    tone: base,
    wanted: expectedAfter(state),
  })
  return { passed: tones.length, finding: { time, code: 'missing-phrase-end', message } }
}

/**
 * At most one finding for each phrase. `damaged` holds every stretch that leaves the network, reported or not: there
 * the tones say nothing reliable about where phrases end.
 */
export function checkNetwork(phrasing: Phrasing, junctures?: Junctures): { findings: Finding[]; damaged: Span[] } {
  const groups = phrasing.groups.filter(({ kind }) => kind !== 'filler')
  const unreadable = phrasing.unreadable.map(spanAt)
  const doubleTones = junctures?.phraseEnds.filter(({ index }) => index === 'PB').map(({ time }) => spanAt(time)) ?? []
  const fragments = mergeSpans(junctures?.fragments ?? [])
  const findings: Finding[] = []
  const damaged: Span[] = []
  let afterFault = false

  groups.forEach((group, index) => {
    const fault = firstFault(group)
    if (fault) {
      const before = groups[index - 1]?.end ?? -Infinity
      const after = groups[index + 1]?.start ?? Infinity
      const excused =
        // A group that fails at once is the wreckage of the slip before it.
        (afterFault && fault.passed < 2) ||
        anyMeets(unreadable, group.hasStart ? group.start : before, after) ||
        anyMeets(fragments, group.start - EXCUSE_SECONDS, group.end + EXCUSE_SECONDS) ||
        anyMeets(doubleTones, group.start - EXCUSE_SECONDS, group.end)
      if (!excused) findings.push(fault.finding)
      // A missing start may be a stray end before it, and a missing end may belong anywhere up to the next start.
      damaged.push({
        start: group.hasStart || index === 0 ? group.start : before,
        end: group.hasEnd ? group.end : after,
      })
    }
    afterFault = fault !== undefined
  })
  return { findings, damaged }
}
