import {
  moveAccent,
  movePhraseBoundary,
  phraseTierOf,
  togglePhraseBoundary,
  type PhraseEdit,
} from '../../../core/methods/annotation/edits/phrase-edits.ts'
import { msg, type Message } from '../../../core/output/message.ts'
import { useActions } from '../../shell/actions/actions.ts'
import { useRecording } from '../recording.ts'
import { revealSelection } from '../reveal.ts'
import { useSelection } from '../selection.ts'
import { queued, useEditor } from './editor.ts'

/** The actions that correct the accent phrase at the cursor, whichever tier is active. The core has the drafted tones follow. */
export function usePhraseActions(): void {
  const recording = useRecording()
  const selection = useSelection()
  const editor = useEditor()

  async function commit(description: Message, { changes, time }: PhraseEdit): Promise<void> {
    if ((await editor.commit(description, changes)) && time !== undefined) selection.select(time)
    revealSelection()
  }

  const accent = (direction: 1 | -1): Promise<void> =>
    commit(msg('Move an accent'), moveAccent(recording.tiers, selection.span.start, direction))
  const boundary = (direction: 1 | -1): Promise<void> =>
    commit(msg('Move a phrase boundary'), movePhraseBoundary(recording.tiers, selection.span.start, direction))

  useActions(
    queued({
      accentLater: () => accent(1),
      accentEarlier: () => accent(-1),
      phraseBoundaryLater: () => boundary(1),
      phraseBoundaryEarlier: () => boundary(-1),
      togglePhraseBoundary: () =>
        commit(msg('Split or join accent phrases'), togglePhraseBoundary(recording.tiers, selection.span.start)),
    }),
    () => phraseTierOf(recording.tiers) !== undefined,
  )
}
