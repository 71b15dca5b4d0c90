/** An edit in Label, with the stretch around it aligned again in the same step of undo. */
import { UserError } from '../../errors.ts'
import { forSpeaker, NO_ADAPTATION } from '../../methods/alignment/adaptation.ts'
import type { AlignedPassage } from '../../methods/alignment/script.ts'
import {
  withChanges,
  type EditableTier,
  type ItemsChange,
  type LabelChange,
} from '../../methods/annotation/edits/change.ts'
import type { Item } from '../../methods/annotation/tier.ts'
import { alignmentRecordOf, type AlignmentSetup } from '../../project/alignments.ts'
import type { Project } from '../../project/project.ts'
import type { Recording } from '../../project/recordings.ts'
import { readItems, tierHeadsOf, type TierHead } from '../../project/tiers.ts'
import { defineCall } from '../../runtime/call.ts'
import { openRecording, recordingInput } from '../../runtime/recording-input.ts'
import { withSignal } from '../../runtime/recording-signal.ts'
import { editLabels, narrowly } from '../labels/index.ts'
import { placeWords, withDraftsWithin, type Placed } from './draft-tiers.ts'
import { alteredItems, looseEdges, planStretch } from './edited-stretch.ts'
import { languageOf } from './languages.ts'
import { speakerUids, storedAdaptation } from './learning.ts'
import {
  itemsIn,
  planPassage,
  scriptOf,
  type Labelled,
  type LooseEdges,
  type PlannedPassage,
  type Stretch,
} from './plan-passage.ts'
import { misfitNote } from './store-alignment.ts'
import { isSaid, passagesOf, transcriptOf } from './transcripts.ts'

/** Beyond this an edit would have to wait, so it is left to the next alignment. */
const LONGEST_STRETCH_SECONDS = 30

type Aligner = (plan: PlannedPassage, labelled: Labelled, loose?: LooseEdges) => Promise<AlignedPassage>

/** It runs on the core's own thread, since a worker might first have to start and load the model. */
async function alignerOf(project: Project, recording: Recording, setup: AlignmentSetup): Promise<Aligner> {
  const [{ alignStretch }, { shippedAcousticModel }, language] = await Promise.all([
    import('../../methods/alignment/align.ts'),
    import('../../runtime/files/acoustic-model-file.ts'),
    languageOf(project, setup),
  ])
  const adaptation = forSpeaker(storedAdaptation(project, setup) ?? NO_ADAPTATION, speakerUids(project)(recording))
  return (plan, labelled, loose) =>
    withSignal(recording, (signal) =>
      alignStretch(shippedAcousticModel(), signal, scriptOf(plan, labelled, language, loose), adaptation),
    )
}

const extentOf = (items: Item[]): Stretch => ({
  start: items.reduce((time, { start }) => Math.min(time, start), Infinity),
  end: items.reduce((time, { end }) => Math.max(time, end), 0),
})

/** Drafted phrases and breaks go with the edges of the words that they lie on. */
function followingWords(tier: EditableTier, moves: Map<number, number>): LabelChange[] {
  const fixed = new Set(tier.items.flatMap(({ draft, start, end }) => (draft ? [] : [start, end])))
  const moved = (time: number): number => (fixed.has(time) ? time : (moves.get(time) ?? time))
  const items = tier.items.map((item) => ({ ...item, start: moved(item.start), end: moved(item.end) }))
  const isInOrder = items.every(
    ({ start, end }, i) => (end > start || tier.type === 'point') && start >= (items[i - 1]?.end ?? start),
  )
  return isInOrder ? narrowly(tier, items) : []
}

interface Realignment {
  changes: LabelChange[]
  misfitStart?: number
}

async function realigned(
  project: Project,
  recording: Recording,
  setup: AlignmentSetup,
  edit: LabelChange[],
): Promise<Realignment> {
  const heads = tierHeadsOf(project, recording.id)
  const changesTo = (id?: number): ItemsChange[] =>
    edit.filter((it): it is ItemsChange => it.kind === 'items' && it.tierId === id)
  const [wordHead, phoneHead] = ['word', 'phone'].map((wanted) => heads.find(({ role }) => role === wanted))
  if (!wordHead || !phoneHead || edit.some(({ kind }) => kind !== 'items')) return { changes: [] }
  const altered = alteredItems([...changesTo(wordHead.id), ...changesTo(phoneHead.id)])
  const transcript = altered.length > 0 ? undefined : transcriptOf(project, recording, heads)
  const retyped = alteredItems(changesTo(transcript?.id))
  const edited = extentOf([...altered.filter(isSaid), ...retyped])
  if (edited.start > edited.end) Object.assign(edited, extentOf(altered))
  if (edited.start > edited.end || edited.end - edited.start > LONGEST_STRETCH_SECONDS) return { changes: [] }

  // Only this part of each tier is read, so that an edit takes no longer in an hour than in a sentence.
  const around = extentOf(
    edit.flatMap((change) => (change.kind === 'items' ? [...change.before, ...change.after] : [])),
  )
  const partOf = (head: TierHead): EditableTier => ({
    ...head,
    items: readItems(project, head.id, around.start - LONGEST_STRETCH_SECONDS, around.end + LONGEST_STRETCH_SECONDS),
  })
  const earlier = [wordHead, phoneHead].map(partOf)
  const [words, phones] = earlier.map((tier) => withChanges([tier], changesTo(tier.id))[0])
  const [before, after] = [earlier, [words, phones]].map(([{ items: words }, { items: phones }]) => ({ words, phones }))
  const [language, alignPlan] = [await languageOf(project, setup), await alignerOf(project, recording, setup)]
  const pairs: [PlannedPassage, AlignedPassage][] = []
  let [stretch, misfitStart]: [Stretch, number?] = [edited]
  if (transcript) {
    for (const passage of itemsIn(
      passagesOf(withChanges([transcript], changesTo(transcript.id))[0], recording, false),
      edited,
    )) {
      const plan = planPassage(passage, after, language)
      const aligned = plan.words.length > 0 ? await alignPlan(plan, after) : undefined
      if (aligned?.fits) pairs.push([plan, aligned])
      else if (aligned) misfitStart = passage.start
    }
  } else {
    const plan = (stretch = planStretch(edited, before, after, language))
    if (plan.end - plan.start > LONGEST_STRETCH_SECONDS) return { changes: [] }
    if (plan.words.length > 0) {
      let aligned = await alignPlan(plan, after, looseEdges(before, after, plan))
      // Rather than lose a word, all stay where they are and only the phones are placed.
      if (aligned.words.length < plan.words.length) {
        for (const word of plan.words) word.held = { startSeconds: word.item?.start, endSeconds: word.item?.end }
        aligned = await alignPlan(plan, after)
      }
      if (aligned.words.length < plan.words.length) return { changes: [] }
      pairs.push([plan, aligned])
    }
  }
  const near = { start: stretch.start - 1, end: stretch.end + 1 }
  const placed: Placed = placeWords(
    pairs,
    { words: itemsIn(after.words, near), phones: itemsIn(after.phones, near) },
    stretch,
  )
  const moves = new Map(
    pairs.flatMap(([plan, aligned], i) =>
      aligned.words.flatMap(({ index }, place): [number, number][] => {
        const [{ item }, { start, end }] = [plan.words[index], placed.spoken[i][place]]
        return item
          ? [
              [item.start, start],
              [item.end, end],
            ]
          : []
      }),
    ),
  )
  const followers = heads.filter(({ role, drafts }) => (role === 'phrase' || role === 'break') && drafts > 0)
  return {
    misfitStart,
    changes: [
      ...narrowly(words, withDraftsWithin(words.items, placed.words, stretch, placed.replaced)),
      ...narrowly(phones, withDraftsWithin(phones.items, placed.phones, stretch, placed.replaced)),
      ...followers.flatMap((head) => followingWords(withChanges([partOf(head)], changesTo(head.id))[0], moves)),
    ],
  }
}

export const editAndRealign = defineCall({
  summary: 'Change a recording’s labels, and align the stretch around the change again',
  input: editLabels.input,
  writes: true,
  async run(input, context, name) {
    const { project, recording } = openRecording(input, context)
    const setup = alignmentRecordOf(project, recording)?.setup
    let more: Realignment = { changes: [] }
    try {
      if (setup) more = await realigned(project, recording, setup, input.changes)
    } catch (error) {
      // The edit itself needs no audio.
      if (!(error instanceof UserError)) throw error
    }
    const result = await editLabels.run({ ...input, changes: [...input.changes, ...more.changes] }, context, name)
    return { ...result, misfit: more.misfitStart === undefined ? null : misfitNote([more.misfitStart], true) }
  },
})

export const warmUp = defineCall({
  summary: 'Load what aligning a recording again needs, so that the first edit need not wait',
  input: recordingInput,
  async run(input, context) {
    const { project, recording } = openRecording(input, context)
    const setup = alignmentRecordOf(project, recording)?.setup
    if (!setup) return
    // A word that no dictionary has, so that the guessing is learnt too.
    const plan = planPassage(
      { start: 0, end: Math.min(1, recording.seconds), text: 'zabu' },
      { words: [], phones: [] },
      await languageOf(project, setup),
    )
    const alignPlan = await alignerOf(project, recording, setup)
    await alignPlan(plan, { words: [], phones: [] }).catch((error: unknown) => {
      if (!(error instanceof UserError)) throw error
    })
  },
})
