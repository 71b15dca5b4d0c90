import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { UsageError } from '../../../errors.ts'
import { DERIVED_TIER_NAMES } from '../../../methods/annotation/derived-tiers.ts'
import { withChanges, type ItemsChange } from '../../../methods/annotation/edits/change.ts'
import { rewrite } from '../../../methods/annotation/edits/item-edits.ts'
import { parseQuery } from '../../../methods/annotation/search/query-text.ts'
import type { Query } from '../../../methods/annotation/search/query.ts'
import { msg } from '../../../output/message.ts'
import { writeTable } from '../../../output/table-file.ts'
import { tableOf } from '../../../output/table.ts'
import { commitEdit } from '../../../project/history/history.ts'
import type { Recording } from '../../../project/recordings.ts'
import { defineJob, outField } from '../../../runtime/call.ts'
import { labellerField } from '../../../runtime/labeller.ts'
import { rowAttributes } from '../../../runtime/selection/attributes.ts'
import { selectionInput, selectionOf } from '../../../runtime/selection/selection.ts'
import { settleEdited } from '../consensus/decide.ts'
import { labelField } from '../editing/change-schema.ts'
import { searchProject, type RecordingHits, type SearchHit } from './search.ts'

export interface CorpusHit extends SearchHit {
  recordingId: number
  recording: string
  speaker: string
}

const searchInput = selectionInput.extend({
  query: z.string().describe('a label, or a query such as: tone=A in word=/^sa/'),
  limit: z.int().min(0).optional().describe('list at most this many hits (default: all)'),
})

function placed({ recording: { id, name, speaker }, hits }: RecordingHits): CorpusHit[] {
  return hits.map((hit) => ({ recordingId: id, recording: name, speaker, ...hit }))
}

export const find = defineJob({
  summary: 'Search the labels',
  input: searchInput.extend({ out: outField.optional().describe('a folder for hits.csv') }),
  whenCancelled: msg('The search was stopped.'),
  needs: () => ['syllables'],
  async run({ query, limit, out, ...input }, context) {
    const project = context.projects.get(input.project)
    const selection = selectionOf(project, input)
    const described = out === undefined ? limit : undefined
    const found: CorpusHit[][] = []
    let [total, recordings] = [0, 0]
    for await (const it of searchProject(project, { query: parseQuery(query), selection, described }, context)) {
      if (total < (described ?? Infinity)) found.push(placed(it))
      total += it.count
      recordings++
    }
    const hits = found.flat()
    const files = await writeTable(out, 'hits.csv', () =>
      tableOf(
        hits,
        ['recording', 'speaker', 'tier', ['start_s', 'start'], ['end_s', 'end'], 'before', ['label', 'text'], 'after'],
        rowAttributes(project),
      ),
    )
    return { total, recordings, hits: hits.slice(0, limit), files }
  },
})

function replaceableQuery(text: string): Query {
  const query = parseQuery(text)
  if (query.sequence.length > 1) throw new UsageError(msg('A replacement is for one label at a time, not a sequence.'))
  const { tier = '' } = query.sequence[0]
  if (DERIVED_TIER_NAMES.includes(tier))
    throw new UsageError(msg('The tier {tier} follows from the tones; replace those instead.', { tier }))
  return query
}

/** A second labeller's tier is rewritten only where the query names it. */
function withoutSecondLabellers(found: RecordingHits, named?: string): RecordingHits {
  const spared = found.tiers.filter(({ apart }) => apart && named === undefined)
  return { ...found, hits: found.hits.filter(({ tierId }) => !spared.some(({ id }) => id === tierId)) }
}

function relabellings({ tiers, hits }: RecordingHits): ItemsChange[] {
  return tiers.flatMap((tier) => {
    const own = hits.filter(({ tierId }) => tierId === tier.id)
    let current = tier
    return own.flatMap(({ index, replaced = '' }, place) => {
      const changes = rewrite(current, index, replaced)
      // A change covers all the items of its time, so the next at that time must start from its result.
      if (own[place + 1]?.start === own[place].start) [current] = withChanges([current], changes)
      return changes
    })
  })
}

export const replace = defineJob({
  summary: 'Preview or make a replacement of labels across the corpus, which one undo takes back',
  input: searchInput.extend({
    replacement: labelField.describe('the new text; $1 is a pattern’s first group'),
    apply: z.boolean().default(false).describe('make the replacement, and not only list it'),
    labeller: labellerField,
  }),
  writes: true,
  whenCancelled: msg('Nothing was replaced.'),
  needs: () => ['syllables'],
  async run({ query, replacement, limit, apply, labeller, ...input }, context) {
    const project = context.projects.get(input.project)
    const edits: { recording: Recording; changes: ItemsChange[]; hits: CorpusHit[] }[] = []
    const parsed = replaceableQuery(query)
    for await (const all of searchProject(
      project,
      { query: parsed, selection: selectionOf(project, input), replacement },
      context,
    )) {
      const found = withoutSecondLabellers(all, parsed.sequence[0].tier)
      if (found.hits.length === 0) continue
      edits.push({ recording: found.recording, changes: apply ? relabellings(found) : [], hits: placed(found) })
    }
    const by = {
      labeller,
      description: msg('Replace {query} with “{replacement}”', { query, replacement }),
      batch: randomUUID(),
    }
    if (apply)
      project.transaction(() => {
        for (const { recording, changes } of edits)
          settleEdited(project, recording, commitEdit(project, recording.id, changes, by), 'unseen')
      })
    const hits = edits.flatMap((edit) => edit.hits)
    return {
      applied: apply,
      batch: apply ? by.batch : null,
      total: hits.length,
      recordings: edits.length,
      hits: hits.slice(0, limit),
    }
  },
})
