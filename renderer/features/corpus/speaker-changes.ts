import type { RecordingRow } from '../../../core/features/corpus/overview.ts'
import { t } from '../../i18n/index.ts'
import { ask } from '../../shell/project.ts'
import { useQuestions } from '../../shell/questions.ts'
import { useUndo } from '../../shell/undo.ts'
import { useCorpus } from './corpus.ts'

/** All of one speaker's recordings under a new name are that speaker renamed. Anything else is asked about first. */
export async function giveToSpeaker(chosen: RecordingRow[], typedName: string): Promise<void> {
  const speaker = typedName.trim().normalize('NFC')
  const rows = chosen.filter((row) => row.speaker !== speaker)
  if (rows.length === 0) return
  const { speakers } = useCorpus()
  const former = Map.groupBy(rows, (row) => row.speaker)
  const isKnown = speakers.some(({ name }) => name === speaker)
  const whole = speakers.find(({ name }) => name === rows[0].speaker)
  if (!isKnown && former.size === 1 && whole?.recordings === rows.length) {
    const { batch } = await ask('speaker.rename', { speaker: whole.name, name: speaker })
    return useUndo().offer(t('corpus.speakers.renamed', { from: whole.name, speaker }), batch)
  }

  const values = { count: rows.length, speaker, from: [...former.keys()].join(', ') }
  const answer = await useQuestions().put({
    title: t('corpus.speakers.assignQuestion', values),
    lines: [t(isKnown ? 'corpus.speakers.joining' : 'corpus.speakers.parting', values)],
    answers: { assign: t('corpus.speakers.assign') },
  })
  if (!answer) return
  const { batch } = await ask('speaker.assign', { speaker, recordings: rows.map(({ id }) => id) })
  useUndo().offer(t('corpus.speakers.assigned', values), batch)
}
