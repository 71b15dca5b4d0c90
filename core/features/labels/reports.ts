import { counted, countTable, duration, oneLine, percent, wrote, type Report } from '../../output/report.ts'
import type { Reported } from '../../runtime/call.ts'
import type { agreement } from './agreement-call.ts'
import type { check } from './check-call.ts'
import type { draft } from './draft-call.ts'
import type { find, replace } from './search/find-calls.ts'
import type { addTier } from './tier-calls.ts'

export function reportDrafts({ drafted, skipped }: Reported<typeof draft>): Report {
  const notes = [...Map.groupBy(skipped, ({ reason }) => reason)].map(([reason, [{ path }, ...more]]) => {
    return `Skipped: ${path}${more.length > 0 ? ` (and ${more.length} more)` : ''}: ${reason}`
  })
  return { lines: [`Drafted ${counted(drafted, 'recording')}.`], notes }
}

export function reportProblems({ checked, problems, files }: Reported<typeof check>): Report {
  return {
    lines: [
      ...problems.map(({ recording, time, tier, message }) =>
        [recording, time.toFixed(3), tier, oneLine(message)].join('\t'),
      ),
      `${counted(problems.length, 'problem')} in the ${counted(checked, 'recording')} whose tiers have a vocabulary.`,
    ],
    notes: wrote(files),
  }
}

export function reportHits({ total, recordings, hits, files }: Reported<typeof find>): Report {
  const line = ({ recording, start, end, tier, before, text, after }: (typeof hits)[number]): string =>
    [recording, start.toFixed(3), end.toFixed(3), tier, oneLine(`${before} [${text}] ${after}`).trim()].join('\t')
  return {
    // There may be very many, and JSON needs none.
    get lines() {
      return [...hits.map(line), `${counted(total, 'hit')} in ${counted(recordings, 'recording')}.`]
    },
    notes: wrote(files),
  }
}

export function reportReplacement({ applied, total, recordings, hits }: Reported<typeof replace>): Report {
  const lines = hits.map(({ recording, start, tier, text, replaced }) =>
    [recording, start.toFixed(3), tier, oneLine(`${text} → ${replaced}`)].join('\t'),
  )
  const size = `${counted(total, 'label')} in ${counted(recordings, 'recording')}`
  return { lines: [...lines, applied ? `Replaced ${size}.` : `Would replace ${size}; --apply does it.`] }
}

export function reportAgreement(result: Reported<typeof agreement>): Report {
  const { coverage, recordings, pairs, observed, kappa, timing, categories, confusion, files } = result
  return {
    lines: [
      `${counted(pairs, 'item')} in ${counted(recordings, 'recording')}: ${percent(observed)} agree, ` +
        `kappa ${kappa?.toFixed(3) ?? 'undefined'}`,
      `Both have worked on ${recordings} of ${counted(coverage.ofRecordings, 'recording')}: ` +
        `${duration(coverage.seconds)} of ${duration(coverage.ofSeconds)}.`,
      ...(timing
        ? [
            `Timing: ${timing.meanAbsoluteMs.toFixed(1)} ms apart on average (median ${timing.medianAbsoluteMs.toFixed(1)}), ` +
              `${percent(timing.within20Ms)} within 20 ms`,
          ]
        : []),
      'Rows are the first tier, and columns the second.',
      ...countTable(categories, categories, confusion),
    ],
    notes: wrote(files),
  }
}

export function reportTierBatch({ description, changed, unchanged }: Reported<typeof addTier>): Report {
  return {
    lines: [changed > 0 ? `Done: ${description}, in ${counted(changed, 'recording')}` : 'That changed nothing.'],
    notes: unchanged > 0 ? [`In no need of it: ${counted(unchanged, 'recording')}.`] : [],
  }
}
