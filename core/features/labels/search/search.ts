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
import { withItems, withPlainItems, type TierHead } from '../../../project/tiers.ts'
import type { JobContext } from '../../../runtime/call.ts'
import { statesIn } from '../../../runtime/selection/selection.ts'
import { PATTERN_TASKS } from '../tasks.ts'
import { areRare, distinctLabels, itemsLabelled, tiersHolding } from './label-index.ts'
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
 * `described` hits have been given, later ones are only counted.
 */
export async function* searchProject(
  project: Project,
  { query, selection, replacement, described = Infinity }: Search,
  { pool, job }: JobContext,
): AsyncGenerator<RecordingHits> {
  const patterns = new PatternAnswers(query)
  const { tiersNeeded, find, count } = compileQuery(query, (term) => patterns.testOf(term))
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
  const replaced =
    replacement !== undefined &&
    (await pool.run(PATTERN_TASKS, 'replaceLabels', { term: terms[0], replacement, labels: opening }, job.signal))
  const replacements = replaced && new Map(opening.map((label, index) => [label, replaced[index]]))
  const isDerived = ({ tier = '' }: Term): boolean => DERIVED_TIER_NAMES.includes(tier)
  const needsDerived = terms.some(isDerived)
  const isCountedByIndex = terms.length === 1 && !needsDerived && described < Infinity
  const matching = new Map(terms.map((term) => [term, labels.filter(patterns.testOf(term))]))
  const rare = new Map([...matching].filter(([term, texts]) => !isDerived(term) && areRare(project, texts)))
  let states = statesIn(all, selection).map(({ recording, tiers }) => ({ recording, heads: tiers }))

  // A single term is counted by the index alone, however common it is.
  const openers = isCountedByIndex || rare.has(terms[0]) ? tiersHolding(project, opening) : undefined
  const required = terms.filter((term) => !query.conditions.some((it) => it.term === term && it.negated))
  for (const term of isDerived(terms[0]) ? required.slice(query.sequence.length) : required) {
    const texts = rare.get(term)
    const holders = term === terms[0] ? openers : texts && tiersHolding(project, texts)
    if (holders) states = states.filter(({ heads }) => heads.some(({ id }) => holders.has(id)))
  }

  // A condition looks only at the items that it matches, and so does a first term that is not being described.
  const looking = query.conditions.length > 0 ? [terms[0], ...terms.slice(query.sequence.length)] : []
  const lookedUp =
    looking.length > 0 && looking.every((term) => rare.has(term))
      ? itemsLabelled(
          project,
          looking.flatMap((term) => rare.get(term) ?? []),
          states.flatMap(({ heads }) => heads.filter(tiersNeeded).map(({ id }) => id)),
        )
      : undefined
  const withMatches = (head: TierHead): EditableTier => ({ ...head, items: lookedUp?.get(head.id) ?? [] })
  if (lookedUp && query.sequence.length === 1) states = states.filter(({ heads }) => count(heads.map(withMatches)) > 0)

  function load({ recording, heads }: (typeof states)[number]): EditableTier[] {
    const searched = tiersOf(terms[0], heads)
    const stored = heads.filter(tiersNeeded).map((head) => {
      // A tier without the first label cannot hold a hit, though a condition may ask about it.
      if (searched.includes(head) && (openers?.has(head.id) ?? true))
        return replacements ? withItems(project, head) : withPlainItems(project, head)
      return lookedUp || query.conditions.length === 0 ? withMatches(head) : withPlainItems(project, head)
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
    if (given >= described && isCountedByIndex && openers) {
      for (const { recording, heads } of batch) {
        const counted = tiersOf(terms[0], heads).reduce((sum, { id }) => sum + (openers.get(id) ?? 0), 0)
        if (counted > 0) yield { recording, tiers: [], hits: [], count: counted }
      }
      continue
    }
    const recordings = project.reading(() => batch.map(load))
    const derived = recordings.flat().filter(({ id }) => id < 0)
    await learn(derived.flatMap(({ items }) => items.map(({ text }) => text)))
    for (const [index, tiers] of recordings.entries()) {
      const isDescribed = given < described
      const found = isDescribed ? find(tiers) : []
      const hits = replacements ? changedHits(found, tiers, replacements) : found
      const counted = isDescribed ? hits.length : count(tiers)
      given += counted
      if (counted > 0) yield { recording: batch[index].recording, tiers, hits, count: counted }
    }
  }
}
