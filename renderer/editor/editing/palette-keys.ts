/** What a vocabulary's labels, marks and sequences do at the selection. */
import { isXJToBITones } from '../../../core/methods/annotation/derived-tiers.ts'
import type { EditableTier, ItemsChange } from '../../../core/methods/annotation/edits/change.ts'
import { addPoints, relabel } from '../../../core/methods/annotation/edits/item-edits.ts'
import type { Item } from '../../../core/methods/annotation/tier.ts'
import { toggleMark, type Vocabulary } from '../../../core/methods/annotation/vocabulary.ts'
import { isMovement, orderedTones, placeMovement } from '../../../core/methods/annotation/xjtobi/place-movement.ts'
import { parseTone } from '../../../core/methods/annotation/xjtobi/tones.ts'
import { sequenceTimes, type Turn } from '../../../core/methods/pitch/landmarks.ts'
import { FRAME_CLASSES, type FrameClass } from '../../../core/methods/pitch/track.ts'
import { t } from '../../i18n/index.ts'
import { useRecording } from '../recording.ts'
import { reveal, revealSelection } from '../reveal.ts'
import { useSelection } from '../selection.ts'
import { FRAME_STRIP_ID } from '../shown-tiers.ts'
import { centreOf, lengthOf } from '../time-span.ts'
import { useVocabularies } from '../vocabularies.ts'
import { useEditor } from './editor.ts'
import { contourOf, extremeIn } from './landmarks.ts'
import { newPointIndex } from './new-point.ts'
import { msg, type Message } from '../../../core/output/message.ts'

/** How long a sequence is made when only its start is given. */
const SEQUENCE_SECONDS = 0.2
/** A sequence takes over its first tone if that already stands this near. */
const ADOPT_SECONDS = 0.04

export interface PaletteEntry {
  kind: 'label' | 'mark' | 'sequence'
  text: string
  key?: string
  meaning?: string
  /** The colour token by which it is drawn. */
  swatch?: string
  apply(): Promise<unknown>
}

/** Stores the changes with X-JToBI tones of one time in network order, and selects the last point that they put in. */
async function commitPoints(description: Message, tier: EditableTier, changes: ItemsChange[]): Promise<void> {
  const selection = useSelection()
  const ordered = isXJToBITones(tier) ? changes.map((it) => ({ ...it, after: orderedTones(it.after) })) : changes
  const index = newPointIndex(tier, ordered)
  if (await useEditor().commit(description, ordered)) selection.selectItem(index, 'start')
  revealSelection()
}

function describeAdding(tier: EditableTier, text: string): Message {
  return text
    ? msg('Add {text} to {tier}', { text, tier: tier.name })
    : msg('Add a point to {tier}', { tier: tier.name })
}

export function putPoints(tier: EditableTier, points: { time: number; text: string }[]): Promise<void> {
  return commitPoints(describeAdding(tier, points.map(({ text }) => text).join(' ')), tier, addPoints(tier, points))
}

function putText(tier: EditableTier, text: string): Promise<unknown> {
  const { item, index, span } = useSelection()
  const [description, changes] = [
    msg('Label “{text}” in {tier}', { text, tier: tier.name }),
    relabel(tier, index, text),
  ]
  reveal({ ...(item ?? span), tierId: tier.id })
  const isShared = tier.type === 'point' && changes.some(({ after }) => after.length > 1)
  return isShared ? commitPoints(description, tier, changes) : useEditor().commit(description, changes)
}

/** In a selected stretch, a tone goes to its kind of turning point and a break index to the end. */
async function putLabel(tier: EditableTier, { text, snap }: Vocabulary['labels'][number]): Promise<unknown> {
  const { span, item } = useSelection()
  if (item) return putText(tier, text)
  const turn = snap && lengthOf(span) > 0 ? await extremeIn(span, snap) : undefined
  return putPoints(tier, [{ time: turn ?? (tier.role === 'tone' ? centreOf(span) : span.end), text }])
}

function turnsOf(labels: string[], vocabulary: Vocabulary): (Turn | undefined)[] {
  return labels.map((text) => vocabulary.labels.find((label) => label.text === text)?.snap)
}

async function putMovement(tier: EditableTier, labels: string[], vocabulary: Vocabulary): Promise<void> {
  const { from, to, changes } = placeMovement(tier, labels, useSelection().span, useRecording().current?.seconds ?? 0)
  const times = sequenceTimes(turnsOf(labels, vocabulary), from, to, await contourOf({ start: from, end: to }))
  await useEditor().commit(describeAdding(tier, labels.join(' ')), changes(times))
  // On the movement's last tone, and not on a %L of the same time, so that the next key marks it or changes its type.
  const selection = useSelection()
  const isFinal = ({ start, text }: Item): boolean => start === to && parseTone(text)?.base === labels.at(-1)
  selection.selectItem(selection.tier?.items.findIndex(isFinal) ?? -1, 'start')
  revealSelection()
}

async function putSequence(tier: EditableTier, labels: string[], vocabulary: Vocabulary): Promise<void> {
  if (vocabulary.grammar === 'x-jtobi' && isMovement(labels)) return putMovement(tier, labels, vocabulary)
  const { span } = useSelection()
  const end =
    lengthOf(span) > 0 ? span.end : Math.min(span.start + SEQUENCE_SECONDS, useRecording().current?.seconds ?? 0)
  const opening = tier.items.find(
    ({ start, text }) => text.startsWith(labels[0]) && Math.abs(start - span.start) <= ADOPT_SECONDS && start < end,
  )
  const turns = turnsOf(labels, vocabulary)
  const times = sequenceTimes(turns, opening?.start ?? span.start, end, await contourOf({ start: span.start, end }))
  const points = labels.map((text, index) => ({ time: times[index], text }))
  await putPoints(tier, points.slice(opening && points.length > 1 ? 1 : 0))
}

const FRAME_CLASS_KEYS = { voiced: 'v', unvoiced: 'u', mixed: 'm', irregular: 'i', silence: 's' }

/** A class goes to the selected stretch or, with only a cursor, to the run of frames there. */
function frameClassEntries(): PaletteEntry[] {
  async function apply(operation: FrameClass): Promise<unknown> {
    const { span, item } = useSelection()
    const { start, end } = lengthOf(span) > 0 ? span : (item ?? span)
    reveal({ start, end, tierId: FRAME_STRIP_ID })
    return useEditor().send('edit.correct', { operation, start, end })
  }
  return FRAME_CLASSES.map((name) => {
    return {
      kind: 'label',
      text: t(`label.frameClasses.${name}`),
      key: FRAME_CLASS_KEYS[name],
      swatch: `frame-${name}`,
      apply: () => apply(name),
    }
  })
}

/** For the tier that the keys act on. `apply` must be called in the editor's turn. */
export function paletteEntries(): PaletteEntry[] {
  const selection = useSelection()
  if (selection.tier?.id === FRAME_STRIP_ID) return frameClassEntries()
  const tier = selection.editableTier
  const vocabulary = useVocabularies().of(tier)
  if (!tier || !vocabulary) return []
  const worded = (meaning?: string): string | undefined => meaning && useVocabularies().wording(vocabulary, meaning)
  const toggle = async (mark: string): Promise<unknown> =>
    selection.item && putText(tier, toggleMark(selection.item.text, mark, vocabulary))
  return [
    ...vocabulary.labels.map((label): PaletteEntry => ({
      kind: 'label',
      ...label,
      meaning: worded(label.meaning),
      apply: () => putLabel(tier, label),
    })),
    ...vocabulary.marks.map((mark): PaletteEntry => ({
      kind: 'mark',
      ...mark,
      meaning: worded(mark.meaning),
      apply: () => toggle(mark.text),
    })),
    ...(tier.type === 'point' ? vocabulary.sequences : []).map(({ title, key, labels }): PaletteEntry => {
      return {
        kind: 'sequence',
        text: labels.join(' '),
        key,
        meaning: worded(title),
        apply: () => putSequence(tier, labels, vocabulary),
      }
    }),
  ]
}
