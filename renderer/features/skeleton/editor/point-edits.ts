/** Edits of the shown skeleton, for the keys and the pointer alike. Each is to be run in the editor's turn. */
import type { PeaksChange } from '../../../../core/methods/annotation/edits/change.ts'
import { firstIndexWhere } from '../../../../core/methods/annotation/find-items.ts'
import { addPeak, removePeak, toggleChecked } from '../../../../core/methods/skeleton/edits.ts'
import type { Place } from '../../../../core/methods/skeleton/places.ts'
import type { Point } from '../../../../core/methods/skeleton/skeleton.ts'
import { t } from '../../../i18n/index.ts'
import { useNotices } from '../../../shell/notices.ts'
import { useEditor } from '../../../editor/editing/editor.ts'
import { useRecording } from '../../../editor/recording.ts'
import { useSelection } from '../../../editor/selection.ts'
import { useChosenPoint } from './chosen-point.ts'
import { useSkeleton } from './skeleton.ts'
import { msg } from '../../../../core/output/message.ts'

const EDITS = {
  movePeak: (time: string) => msg('Move the peak at {time} s', { time }),
  moveValley: (time: string) => msg('Move a valley of the peak at {time} s', { time }),
  addPeak: (time: string) => msg('Add a peak at {time} s', { time }),
  removePeak: (time: string) => msg('Remove the peak at {time} s', { time }),
  checkPeak: (time: string) => msg('Check the peak at {time} s', { time }),
  uncheckPeak: (time: string) => msg('Uncheck the peak at {time} s', { time }),
}

function commit(name: keyof typeof EDITS, time: number, changes: PeaksChange[]): Promise<boolean> {
  return useEditor().commit(EDITS[name](time.toFixed(3)), changes)
}

/** Leaves the point chosen, unless the user has meanwhile turned to something else. */
export async function commitPointMove(place: Place, changes: PeaksChange[]): Promise<void> {
  const selection = useSelection()
  const cursor = selection.span
  const time = useSkeleton().stored?.peaks.at(place.index)?.time ?? 0
  await commit(place.part === 'peak' ? 'movePeak' : 'moveValley', time, changes)
  if (selection.span === cursor) useChosenPoint().choose(place)
}

export async function addPeakAt(point: Point): Promise<void> {
  const { stored } = useSkeleton()
  if (!stored) return
  const index = firstIndexWhere(stored.peaks, ({ time }) => time > point.time)
  if (await commit('addPeak', point.time, addPeak(stored, point, useRecording().current?.seconds ?? 0)))
    useChosenPoint().choose({ index, part: 'peak' })
  else useNotices().show({ tone: 'warning', text: t('label.skeleton.noRoom'), topic: 'skeleton' })
}

export async function removePeakAt({ index }: Place): Promise<void> {
  const { stored } = useSkeleton()
  if (stored) await commit('removePeak', stored.peaks[index].time, removePeak(stored, index))
}

export async function toggleCheckedAt({ index }: Place): Promise<void> {
  const { stored } = useSkeleton()
  if (!stored) return
  const { time, checked } = stored.peaks[index]
  await commit(checked ? 'uncheckPeak' : 'checkPeak', time, toggleChecked(stored, index))
}
