import { userError } from '../../../errors.ts'
import { derivationSources, DERIVED_TIER_NAMES, derivedTiers } from '../../../methods/annotation/derived-tiers.ts'
import type { EditableTier } from '../../../methods/annotation/edits/change.ts'
import { compileQuery, tiersOf, type Hit } from '../../../methods/annotation/search/find-hits.ts'
import type { Query, Term } from '../../../methods/annotation/search/query.ts'
import type { Selection } from '../../../methods/annotation/selection.ts'
import { msg } from '../../../output/message.ts'
import { recordingStates } from '../../../project/analysis-state.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import { withItems, type TierHead } from '../../../project/tiers.ts'
import type { JobContext } from '../../../runtime/call.ts'
import { statesIn } from '../../../runtime/selection/selection.ts'
import { PATTERN_TASKS } from '../tasks.ts'
import { distinctLabels, sparseTierReader, tiersHolding } from './label-index.ts'
import { matchingItems } from './matching-items.ts'
import { PatternAnswers } from './pattern-answers.ts'

const RECORDINGS_PER_BATCH = 50

export interface SearchHit extends Hit {
  /** What the label would become, if a replacement was given. */
  replaced?: string
}

export interface RecordingHits {
  recording: Recording
  /** Those that were searched. They are whole only where a replacement was asked for. */
  tiers: EditableTier[]
  hits: SearchHit[]
  /** Of the hits, which past `described` need not all be listed. */
  count: number
}

interface Search {
  query: Query
  selection: Selection
  replacement?: string
  described?: number
}

function refuseUnknownTiers(named: (string | undefined)[], heads: TierHead[]): void {
  const names = new Set(heads.map(({ name }) => name.normalize('NFC')))
  const known = new Set([...names, ...heads.map(({ role }) => role), ...DERIVED_TIER_NAMES])
  const unknown = named.find((name) => name !== undefined && !known.has(name.normalize('NFC')))
  if (unknown !== undefined)
    throw userError('No recording has a tier "{tier}". The tiers are: {names}.', {
      tier: unknown,
      names: [...names].join(', '),
    })
}

/** The hits whose labels a replacement changes, each with its label as it is stored. */
function changedHits(hits: Hit[], tiers: EditableTier[], replacements: Map<string, string>): SearchHit[] {
  return hits.flatMap((hit) => {
    const text = tiers.find(({ id }) => id === hit.tierId)?.items[hit.index].text ?? ''
    const replaced = replacements.get(text) ?? text
    return replaced === text ? [] : { ...hit, text, replaced }
  })
}

/**
 * The recordings that have hits, in corpus order. Derived tiers are searched only where the query names them. Once
 * `described` hits have been given, later ones may come without their texts, or only counted.
 */
export async function* searchProject(
  project: Project,
  { query, selection, replacement, described = Infinity }: Search,
  { pool, job }: JobContext,
): AsyncGenerator<RecordingHits> {
  const patterns = new PatternAnswers(query)
  const { tiersNeeded, find, locate } = compileQuery(query, (term) => patterns.testOf(term))
  const terms = [...query.sequence, ...query.conditions.map(({ term }) => term)]
  const named = terms.map(({ tier }) => tier)
  const all = recordingStates(project)
  refuseUnknownTiers(
    named,
    all.flatMap(({ tiers }) => tiers),
  )

  const learn = (labels: string[]): Promise<void> =>
    patterns.learn(labels, (term, fresh) => pool.run(PATTERN_TASKS, 'matchLabels', { term, labels: fresh }, job.signal))
  const labels = distinctLabels(project)
  await learn(labels)
  const opening = labels.filter(patterns.testOf(terms[0]))
  const openers = tiersHolding(project, opening)
  const replaced =
    replacement !== undefined &&
    (await pool.run(PATTERN_TASKS, 'replaceLabels', { term: terms[0], replacement, labels: opening }, job.signal))
  const replacements = replaced && new Map(opening.map((label, index) => [label, replaced[index]]))
  const tests = terms.map((term) => patterns.testOf(term))
  // A sequence passes over blank intervals, unless they last as long as a pause.
  const isPassed = (text: string): boolean => query.sequence.length > 1 && !text.trim()
  const untimed = labels.filter((text) => !isPassed(text) && !tests.some((test) => test(text)))
  const read =
    replacement === undefined ? sparseTierReader(project, untimed) : (head: TierHead) => withItems(project, head)
  const isDerived = DERIVED_TIER_NAMES.includes(named[0] ?? '')
  const needsDerived = DERIVED_TIER_NAMES.some((name) => named.includes(name))
  let states = statesIn(all, selection)
    .map(({ recording, tiers }) => ({ recording, heads: tiers }))
    .filter(({ heads }) => isDerived || heads.some(({ id }) => openers.has(id)))

  const hasConditions = query.conditions.length > 0
  const matchesOf = (term: Term): { term: Term; labels: string[] } => ({
    term,
    labels: labels.filter(patterns.testOf(term)),
  })
  const withMatches = hasConditions
    ? matchingItems(
        project,
        [terms[0], ...query.conditions.map(({ term }) => term)].map(matchesOf),
        states.map(({ heads }) => heads),
      )
    : undefined
  if (withMatches && query.sequence.length === 1 && !needsDerived)
    states = states.filter(({ heads }) => locate(heads.map(withMatches)).length > 0)

  function load({ recording, heads }: (typeof states)[number]): EditableTier[] {
    const searched = tiersOf(terms[0], heads)
    const stored = heads.filter(tiersNeeded).map((head) => {
      // A tier without the first label cannot hold a hit, though a condition may ask about it.
      if (openers.has(head.id) && searched.includes(head)) return read(head)
      return hasConditions ? (withMatches ?? read)(head) : { ...head, items: [] }
    })
    if (!needsDerived) return stored
    const sources = Object.values(derivationSources(heads)).flatMap((head) => (head ? withItems(project, head) : []))
    return [...stored, ...derivedTiers(sources, recording.seconds).filter(({ name }) => named.includes(name))]
  }

  let given = 0
  for (let first = 0; first < states.length; first += RECORDINGS_PER_BATCH) {
    job.report(msg('Searching'), first / states.length)
    await job.yieldOrCancel()
    const batch = states.slice(first, first + RECORDINGS_PER_BATCH)
    if (given >= described && terms.length === 1 && !isDerived) {
      for (const { recording, heads } of batch) {
        const count = tiersOf(terms[0], heads).reduce((sum, { id }) => sum + (openers.get(id) ?? 0), 0)
        if (count > 0) yield { recording, tiers: [], hits: [], count }
      }
      continue
    }
    const recordings = project.reading(() => batch.map(load))
    const derived = recordings.flat().filter(({ id }) => id < 0)
    await learn(derived.flatMap(({ items }) => items.map(({ text }) => text)))
    for (const [index, tiers] of recordings.entries()) {
      const found = (given < described ? find : locate)(tiers)
      const hits = replacements ? changedHits(found, tiers, replacements) : found
      given += hits.length
      if (hits.length > 0) yield { recording: batch[index].recording, tiers, hits, count: hits.length }
    }
  }
}
