import { DERIVED_TIER_NAMES, derivationSources, derivedTiers } from '../../annotation/derived-tiers.ts'
import type { EditableTier } from '../../annotation/edits/change.ts'
import { compileQuery } from '../../annotation/search/find-hits.ts'
import type { Query } from '../../annotation/search/query.ts'
import { UserError } from '../../errors.ts'
import { searchLabels, type SearchHit } from '../../jobs/tasks/search-labels.ts'
import type { Project } from '../../store/project.ts'
import type { Recording } from '../../store/recordings.ts'
import { withItems, type TierHead } from '../../store/tiers.ts'
import type { JobContext } from '../call.ts'
import { recordingStates } from '../corpus/analysis-state.ts'

const RECORDINGS_PER_BATCH = 100

export interface RecordingHits {
  recording: Recording
  /** Those that were searched. */
  tiers: EditableTier[]
  hits: SearchHit[]
}

function refuseUnknownTiers(named: (string | undefined)[], heads: TierHead[]): void {
  const names = new Set(heads.map(({ name }) => name.normalize('NFC')))
  const known = new Set([...names, ...heads.map(({ role }) => role), ...DERIVED_TIER_NAMES])
  const unknown = named.find((name) => name !== undefined && !known.has(name.normalize('NFC')))
  if (unknown !== undefined)
    throw new UserError(`No recording has a tier "${unknown}". The tiers are: ${[...names].join(', ')}.`)
}

/** The recordings that have hits, in corpus order. Derived tiers are searched only where the query names them. */
export async function* searchProject(
  project: Project,
  { query, replacement }: { query: Query; replacement?: string },
  { pool, job }: JobContext,
): AsyncGenerator<RecordingHits> {
  const { tiersNeeded } = compileQuery(query)
  const terms = [...query.sequence, ...query.conditions.map(({ term }) => term)]
  const named = terms.map(({ tier }) => tier)
  const states = recordingStates(project)
  refuseUnknownTiers(
    named,
    states.flatMap(({ tiers }) => tiers),
  )

  function load({ recording, tiers: heads }: (typeof states)[number]): EditableTier[] {
    const stored = heads.filter(tiersNeeded).map((head) => withItems(project, head))
    if (!DERIVED_TIER_NAMES.some((name) => named.includes(name))) return stored
    const sources = Object.values(derivationSources(heads)).flatMap((head) => (head ? withItems(project, head) : []))
    return [...stored, ...derivedTiers(sources, recording.seconds).filter(({ name }) => named.includes(name))]
  }

  for (let first = 0; first < states.length; first += RECORDINGS_PER_BATCH) {
    job.report('Searching', first / states.length)
    await job.breathe()
    const batch = states.slice(first, first + RECORDINGS_PER_BATCH)
    const task = { query, replacement, recordings: batch.map(load) }
    // Only a thread of its own lets a slow pattern be cancelled.
    const hasPattern = terms.some(({ match }) => match === 'pattern')
    const found = hasPattern ? await pool.run('searchLabels', task, job.signal) : searchLabels(task)
    for (const [index, hits] of found.entries()) {
      if (hits.length > 0) yield { recording: batch[index].recording, tiers: task.recordings[index], hits }
    }
  }
}
