import { addTiers } from '../../../core/methods/annotation/edits/tier-edits.ts'
import { missingXJToBITiers } from '../../../core/methods/annotation/xjtobi/missing-tiers.ts'
import type { StretchOperation } from '../../../core/methods/pitch/corrections.ts'
import { useActions } from '../../shell/actions/actions.ts'
import { useCorpus } from '../../features/corpus/corpus.ts'
import { findSpeech } from '../../features/labels/find-speech.ts'
import { ask } from '../../shell/project.ts'
import { useRecording } from '../recording.ts'
import { reveal } from '../reveal.ts'
import { useSelection } from '../selection.ts'
import { useStretches } from '../stretches.ts'
import { lengthOf } from '../time-span.ts'
import { useVocabularies } from '../vocabularies.ts'
import { changeEverywhere } from './batches.ts'
import { queued, useEditor } from './editor.ts'
import { runAround } from './landmarks.ts'
import { msg } from '../../../core/output/message.ts'

/** The actions on the recording as a whole, and on its F0. */
export function useRecordingActions(): void {
  const recording = useRecording()
  const selection = useSelection()
  const vocabularies = useVocabularies()
  const corpus = useCorpus()
  const editor = useEditor()
  const stretches = useStretches()

  /** With only a cursor, the voiced or unvoiced run that holds it. */
  async function correct(operation: StretchOperation): Promise<void> {
    const span = lengthOf(selection.span) > 0 ? selection.span : await runAround(selection.span.start)
    if (span) reveal(span)
    if (span) await editor.send('edit.correct', { operation, ...span })
  }

  async function addXJToBITiers(): Promise<void> {
    const missing = missingXJToBITiers(recording.tiers, vocabularies.all)
    await editor.commit(
      msg('Add the X-JToBI tiers'),
      addTiers(recording.tiers, missing, recording.current?.seconds ?? 0),
    )
    selection.tierId = recording.tiers.find(({ role }) => role === 'tone')?.id
  }

  async function doneAndNext(): Promise<void> {
    if (await stretches.doneAndNext()) return
    const later = corpus.shown.slice(corpus.shown.findIndex(({ id }) => id === recording.current?.id) + 1)
    await editor.send('edit.review', { status: 'done' })
    const next = later.find(({ status }) => status !== 'done')
    if (next) await recording.show(next.id)
  }

  async function findSpeechHere(): Promise<void> {
    await findSpeech([recording.current?.id ?? 0])
    await recording.reload()
    selection.select(0)
    stretches.step(1)
  }

  const isShown = (): boolean => recording.current !== undefined
  useActions(
    queued({
      addXJToBITiers,
      addXJToBIEverywhere: () => changeEverywhere(ask('labels.addXJToBI', {})),
      doneAndNext,
      draftRecording: () => corpus.draft(recording.current?.id),
      findSpeechHere,
      toggleFlag: () =>
        editor.send('edit.review', { status: recording.current?.status === 'flagged' ? 'todo' : 'flagged' }),
    }),
    isShown,
  )
  useActions(
    queued({ nextStretch: () => stretches.step(1), previousStretch: () => stretches.step(-1) }),
    () => stretches.all.length > 0,
  )
  useActions(
    queued({
      octaveUp: () => correct('octave-up'),
      octaveDown: () => correct('octave-down'),
      voice: () => correct('voice'),
      unvoice: () => correct('unvoice'),
      restoreF0: () => correct('restore'),
    }),
    () => Boolean(recording.current?.trackVersion),
  )
}
