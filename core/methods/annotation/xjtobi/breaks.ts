/** Reads a break tier. */
import { perItems } from '../per-items.ts'
import type { Finding } from '../problem.ts'
import type { Item } from '../tier.ts'
import { fixedMessage, msg, phrase } from '../../../output/message.ts'
import type { Span } from './spans.ts'

export interface BreakPoint {
  time: number
  /** Without `<F` and `<D`. */
  index: string
}

export interface Junctures {
  /** Indices of 2 or more, and PB. */
  phraseEnds: BreakPoint[]
  fillers: Span[]
  fragments: Span[]
  /** Times of the points that hold no break label. */
  unreadable: number[]
  /** Fillers and fragments that are opened and not closed, or the reverse. */
  findings: Finding[]
}

type Disfluency = 'F' | 'D'

interface BreakLabel {
  index: string
  opens: Disfluency | undefined
  endsPhrase: boolean
}

const BREAK_LABEL = /^(1(?:\+p?)?|2(?:\+b?p?)?|3|F2?|D|PB?|W)?(?:<([FD])(?:<(?!\2)[FD])?)?$/
const NAMES = { F: phrase('filler'), D: phrase('fragment') }

function parseBreak(text: string): BreakLabel | null {
  const [whole, index = '', opens] = BREAK_LABEL.exec(text.trim()) ?? []
  return whole ? { index, opens: opens as Disfluency | undefined, endsPhrase: /^(?:[23]|PB)/.test(index) } : null
}

function unclosed(kind: Disfluency, time: number): Finding {
  const message = msg('<{mark} opens a {kind} that is never closed. Expected {closing} at its end.', {
    mark: kind,
    kind: fixedMessage(NAMES[kind]),
    closing: kind,
  })
  return { time, code: `unclosed-${NAMES[kind]}`, message }
}

function unopened(kind: Disfluency, time: number): Finding {
  const message = msg('{mark} closes a {kind} that was never opened. Expected <{opening} at its start.', {
    mark: kind,
    kind: fixedMessage(NAMES[kind]),
    opening: kind,
  })
  return { time, code: `unopened-${NAMES[kind]}`, message }
}

export const juncturesOf = perItems((items: readonly Item[]): Junctures => {
  const junctures: Junctures = { phraseEnds: [], fillers: [], fragments: [], unreadable: [], findings: [] }
  const { phraseEnds, fillers, fragments, unreadable, findings } = junctures
  const known = new Map<string, BreakLabel | null>()
  let open: { kind: Disfluency; time: number; faulty: boolean } | undefined
  /** Null at the start and after an unreadable label, either of which may stand for an opening. */
  let previous: BreakLabel | null = null
  let previousTime = 0
  let position = 0
  let faultyPosition = -Infinity
  /** A wrong label upsets its successor as well, which is not reported. */
  const report = (finding: Finding): void => {
    if (position > faultyPosition + 1) findings.push(finding)
    faultyPosition = position
  }
  const reportUnclosed = (): void => {
    if (open && !open.faulty) report(unclosed(open.kind, open.time))
  }

  for (const { start: time, text } of items) {
    let label = known.get(text)
    if (label === undefined) known.set(text, (label = parseBreak(text)))
    if (!label) {
      unreadable.push(time)
      open = undefined
    } else {
      const { index, opens, endsPhrase } = label
      if (endsPhrase) phraseEnds.push({ time, index })
      if (index === 'F' || index === 'D') {
        const spans = index === 'F' ? fillers : fragments
        spans.push({ start: open?.time ?? previousTime, end: time })
        const followsFragment = index === 'D' && previous?.index === 'D'
        if (open && open.kind !== index) reportUnclosed()
        else if (!open && previous && !followsFragment) report(unopened(index, time))
        open = undefined
      } else if (open && (endsPhrase || opens || index === 'F2')) {
        if (index !== 'F2') reportUnclosed()
        open = undefined
      }
      if (index === 'D' && opens === 'D') {
        report({
          time,
          code: 'reopened-fragment',
          message: msg('D<D is not used. Expected D between two fragments.'),
        })
      }
      if (opens) open = { kind: opens, time, faulty: faultyPosition === position }
    }
    previous = label
    previousTime = time
    position++
  }
  reportUnclosed()
  return junctures
})
