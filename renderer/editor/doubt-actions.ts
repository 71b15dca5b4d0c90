import type { Doubt } from '../../core/methods/pitch/doubts.ts'
import { useActions } from '../shell/actions/actions.ts'
import { t } from '../i18n/index.ts'
import { useNotices } from '../shell/notices.ts'
import { ask } from '../shell/project.ts'
import { queued } from './editing/editor.ts'
import { useRecording } from './recording.ts'
import { useSelection } from './selection.ts'
import { useViewport } from './viewport.ts'

const CONTEXT_SECONDS = 0.6
const MOST_DOUBTS = 1000

/** Steps through the recording's least certain stretches, the worst first. */
export function useDoubtActions(): void {
  const recording = useRecording()
  const selection = useSelection()
  const viewport = useViewport()
  const notices = useNotices()
  /** The list stays as it was when the walk began, so that correcting one stretch does not renumber the rest. */
  let walk: { recordingId: number; doubts: Doubt[]; place: number } | undefined

  async function step(direction: 1 | -1): Promise<void> {
    const recordingId = recording.current?.id ?? 0
    if (walk?.recordingId !== recordingId) {
      const { doubts } = await ask('recording.doubts', { recording: recordingId, limit: MOST_DOUBTS })
      walk = { recordingId, doubts, place: -1 }
    }
    walk.place = Math.max(0, walk.place + direction)
    const doubt = walk.doubts.at(walk.place)
    if (doubt) {
      selection.select(doubt.start, doubt.end)
      viewport.show({ start: doubt.start - CONTEXT_SECONDS, end: doubt.end + CONTEXT_SECONDS })
    }
    const text = doubt
      ? t(`label.doubts.${doubt.cause}`, { place: walk.place + 1, total: walk.doubts.length })
      : t('label.doubts.none')
    notices.show({ tone: 'done', text, topic: 'doubts' })
    if (!doubt) walk = undefined
  }

  useActions(queued({ nextDoubt: () => step(1), previousDoubt: () => step(-1) }), () =>
    Boolean(recording.current?.trackVersion),
  )
}
