/** What a vocabulary's labels, marks and sequences do at the selection. */
import type { EditableTier } from '../../../core/annotation/edits/change.ts'
import { addPoints, relabel } from '../../../core/annotation/edits/item-edits.ts'
import { toggleMark, type Vocabulary } from '../../../core/annotation/vocabulary.ts'
import { sequenceTimes } from '../../../core/pitch/landmarks.ts'
import { FRAME_CLASSES, type FrameClass } from '../../../core/pitch/track.ts'
import { t } from '../../i18n/index.ts'
import { useRecording } from '../recording.ts'
import { reveal, revealSelection } from '../reveal.ts'
import { useSelection } from '../selection.ts'
import { FRAME_STRIP_ID } from '../shown-tiers.ts'
import { centreOf, lengthOf } from '../time-span.ts'
import { useVocabularies } from '../vocabularies.ts'
import { useEditor } from './editor.ts'
import { contourOf, extremeIn } from './landmarks.ts'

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

export async function putPoints(tier: EditableTier, points: { time: number; text: string }[]): Promise<void> {
  const text = points.map((point) => point.text).join(' ')
  await useEditor().commit(
    t(text ? 'label.edits.addLabel' : 'label.edits.addPoint', { text, tier: tier.name }),
    addPoints(tier, points),
  )
  useSelection().selectLastAt(points[points.length - 1].time)
  revealSelection()
}

function putText(tier: EditableTier, text: string): Promise<unknown> {
  const { item, span } = useSelection()
  reveal({ ...(item ?? span), tierId: tier.id })
  return useEditor().commit(
    t('label.edits.relabel', { text, tier: tier.name }),
    relabel(tier, useSelection().index, text),
  )
}

/** In a selected stretch, a tone goes to its kind of turning point and a break index to the end. */
async function putLabel(tier: EditableTier, { text, snap }: Vocabulary['labels'][number]): Promise<unknown> {
  const { span, item } = useSelection()
  if (item) return putText(tier, text)
  const turn = snap && lengthOf(span) > 0 ? await extremeIn(span, snap) : undefined
  return putPoints(tier, [{ time: turn ?? (tier.role === 'tone' ? centreOf(span) : span.end), text }])
}

async function putSequence(tier: EditableTier, labels: string[], vocabulary: Vocabulary): Promise<void> {
  const { span } = useSelection()
  const end =
    lengthOf(span) > 0 ? span.end : Math.min(span.start + SEQUENCE_SECONDS, useRecording().current?.seconds ?? 0)
  const opening = tier.items.find(
    ({ start, text }) => text.startsWith(labels[0]) && Math.abs(start - span.start) <= ADOPT_SECONDS && start < end,
  )
  const turns = labels.map((text) => vocabulary.labels.find((label) => label.text === text)?.snap)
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
