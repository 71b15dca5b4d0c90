import { withChanges, type EditableTier } from '../../../core/methods/annotation/edits/change.ts'
import { acceptDrafts, addBoundary, removeAt } from '../../../core/methods/annotation/edits/item-edits.ts'
import {
  isMark,
  moveMarks,
  nearestMarkTime,
  reachableTime,
  sharedMarks,
  timeOf,
  type Mark,
} from '../../../core/methods/annotation/edits/move-marks.ts'
import { tiersToAccept } from '../../../core/methods/annotation/edits/tiers-to-accept.ts'
import type { Turn } from '../../../core/methods/pitch/landmarks.ts'
import { nearestPointTime } from '../../../core/methods/skeleton/places.ts'
import { useActions } from '../../shell/actions/actions.ts'
import { useRecording } from '../recording.ts'
import { reveal, revealSelection } from '../reveal.ts'
import { useSelection } from '../selection.ts'
import { useChosenPoint } from '../../features/skeleton/editor/chosen-point.ts'
import { removePeakAt } from '../../features/skeleton/editor/point-edits.ts'
import { useSkeleton } from '../../features/skeleton/editor/skeleton.ts'
import { lengthOf, type Span } from '../time-span.ts'
import { useViewport } from '../viewport.ts'
import { queued, useEditor } from './editor.ts'
import { nearestTurn, nearestZero } from './landmarks.ts'
import { newPointIndex } from './new-point.ts'
import { paletteEntries, putPoints } from './palette-keys.ts'
import { useTyping } from './typing.ts'
import { msg } from '../../../core/output/message.ts'

const NUDGE_PIXELS = 2

/** Moves marks as far towards `wanted` as they can go, and leaves the cursor with them. */
export async function commitMove(marks: Mark[], wanted: number): Promise<void> {
  const time = reachableTime(marks, wanted, useRecording().current?.seconds ?? 0)
  const [{ tier }] = marks
  const values = { tier: tier.name }
  const description =
    tier.type === 'point' ? msg('Move a point in {tier}', values) : msg('Move a boundary in {tier}', values)
  const changes = moveMarks(marks, time)
  if (!(await useEditor().commit(description, changes))) return
  if (tier.type === 'point') useSelection().selectItem(newPointIndex(tier, changes), 'start')
  else useSelection().selectLastAt(time)
}

/** The actions that add, move, remove and accept boundaries and points. */
export function useMarkActions(): void {
  const recording = useRecording()
  const selection = useSelection()
  const viewport = useViewport()
  const editor = useEditor()
  const typing = useTyping()
  const skeleton = useSkeleton()
  const chosenPoint = useChosenPoint()

  /** The selected point, or the boundary at which the selection starts. */
  function selectedMark(): Mark | undefined {
    const { editableTier: tier, index, item, span } = selection
    return tier && item?.start === span.start && isMark({ tier, index }) ? { tier, index } : undefined
  }

  /** A selected stretch gets a boundary at each end. */
  async function addMark(): Promise<void> {
    const { editableTier: tier, span } = selection
    if (tier) revealSelection()
    if (tier?.type === 'point') {
      await putPoints(tier, [{ time: span.end, text: '' }])
      if (paletteEntries().every(({ key }) => key === undefined)) typing.begin()
    } else if (tier) {
      const first = addBoundary(tier, span.start)
      const second = addBoundary(withChanges([tier], first)[0], span.end)
      const isAdded = await editor.commit(msg('Add a boundary to {tier}', { tier: tier.name }), [...first, ...second])
      if (!isAdded && lengthOf(span) > 0) typing.begin()
    }
  }

  async function removeMark(): Promise<void> {
    if (chosenPoint.place) {
      reveal(selection.span)
      return removePeakAt(chosenPoint.place)
    }
    const mark = selectedMark()
    if (!mark) return
    const { tier, index } = mark
    reveal({ start: timeOf(mark), end: timeOf(mark), tierId: tier.id })
    const values = { tier: tier.name, text: tier.items[index].text }
    await editor.commit(
      tier.type === 'point'
        ? msg('Remove {text} from {tier}', values)
        : msg('Remove a boundary from {tier}', { tier: tier.name }),
      removeAt(tier, index),
    )
    selection.select(selection.span.start)
  }

  async function moveTo(
    find: (time: number, marks: Mark[]) => number | undefined | Promise<number | undefined>,
  ): Promise<void> {
    const mark = selectedMark()
    if (!mark) return
    const marks = sharedMarks(recording.tiers, mark)
    const time = await find(selection.span.start, marks)
    if (time !== undefined) await commitMove(marks, time)
    revealSelection()
  }

  /** The skeleton's peaks and valleys while it is shown, and otherwise the contour's. */
  function snapTo(turn: Turn): Promise<void> {
    return moveTo((time) => nearestPointTime(skeleton.stored?.peaks ?? [], time, turn) ?? nearestTurn(time, turn))
  }

  function accept({ start, end }: Span): Promise<unknown> {
    const own = tiersToAccept(recording.tiers, selection.editableTier)
    return editor.commit(
      msg('Accept drafts'),
      own.flatMap((tier) => acceptDrafts(tier, start, end)),
    )
  }

  useActions(
    queued({
      addMark,
      removeMark,
      editText: () => typing.begin(),
      nudgeLeft: () => moveTo((time) => time - viewport.secondsOf(NUDGE_PIXELS)),
      nudgeRight: () => moveTo((time) => time + viewport.secondsOf(NUDGE_PIXELS)),
      snapToPeak: () => snapTo('peak'),
      snapToValley: () => snapTo('valley'),
      snapToZero: () => moveTo(nearestZero),
      snapToBoundary: () => moveTo((time, marks) => nearestMarkTime(tiersApartFrom(marks), time)),
      acceptDrafts() {
        revealSelection()
        return accept(selection.span)
      },
      acceptAllDrafts: () => accept({ start: -Infinity, end: Infinity }),
    }),
    () => recording.current !== undefined,
  )
}

/** The stored tiers on show to which the marks could snap. */
export function tiersApartFrom(marks: Mark[]): EditableTier[] {
  return useRecording().tiers.filter(({ id, hidden }) => !hidden && !marks.some(({ tier }) => tier.id === id))
}
