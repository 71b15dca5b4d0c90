import { counted, oneLine, type Report } from '../../output/report.ts'
import { tabbedLine } from '../../output/table-text.ts'
import type { Reported } from '../../runtime/call.ts'
import type { check } from './check-call.ts'
import type { draft } from './draft-call.ts'
import { describeLabeller } from './learning/reports.ts'
import type { cutIntervals } from './long/cut-call.ts'
import type { findSpeech } from './long/speech-call.ts'
import type { find, replace } from './search/find-calls.ts'
import type { addTier } from './tier-calls.ts'

export function reportDrafts({ drafted, learnt }: Reported<typeof draft>): Report {
  return { lines: [learnt && describeLabeller(learnt), `Drafted ${counted(drafted, 'recording')}.`] }
}

export function reportSpeech({ recordings, stretches }: Reported<typeof findSpeech>): Report {
  const found = `${stretches} ${stretches === 1 ? 'stretch' : 'stretches'}`
  return { lines: [`Found ${found} of speech in ${counted(recordings, 'recording')}.`] }
}

export function reportCuts({ out, sounds }: Reported<typeof cutIntervals>): Report {
  return { lines: [`Wrote ${counted(sounds, 'sound')}, with TextGrids and intervals.csv, to ${out}`] }
}

export function reportProblems({ recordings, checked, problems }: Reported<typeof check>): Report {
  return {
    lines: [
      ...problems.map(({ recording, time, tier, message }) => tabbedLine(recording, time, tier, oneLine(message))),
      `${counted(problems.length, 'problem')} in ${counted(recordings, 'recording')}. Tiers with a vocabulary are in ${checked}.`,
    ],
  }
}

export function reportHits({ total, recordings, hits }: Reported<typeof find>): Report {
  const line = ({ recording, start, end, tier, before, text, after }: (typeof hits)[number]): string =>
    tabbedLine(recording, start, end, tier, oneLine(`${before} [${text}] ${after}`).trim())
  return {
    // There may be very many, and JSON needs none.
    get lines() {
      return [...hits.map(line), `${counted(total, 'hit')} in ${counted(recordings, 'recording')}.`]
    },
  }
}

export function reportReplacement({ applied, total, recordings, hits }: Reported<typeof replace>): Report {
  const lines = hits.map(({ recording, start, tier, text, replaced }) =>
    tabbedLine(recording, start, tier, oneLine(`${text} → ${replaced}`)),
  )
  const size = `${counted(total, 'label')} in ${counted(recordings, 'recording')}`
  return { lines: [...lines, applied ? `Replaced ${size}.` : `Would replace ${size}; --apply does it.`] }
}

export function reportTierBatch({ description, changed, unchanged }: Reported<typeof addTier>): Report {
  return {
    lines: [changed > 0 ? `Done: ${description}, in ${counted(changed, 'recording')}` : 'That changed nothing.'],
    notes: unchanged > 0 ? [`In no need of it: ${counted(unchanged, 'recording')}.`] : [],
  }
}
