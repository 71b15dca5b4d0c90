import type { RecordingRow } from '../../core/api/corpus/overview.ts'
import { t } from '../i18n/index.ts'
import { useNotices } from '../shell/notices.ts'
import { ask } from '../shell/project.ts'
import { useQuestions } from '../shell/questions.ts'
import { useCorpus } from './corpus.ts'

function offerUndo(text: string, run: () => Promise<unknown>): void {
  useNotices().show({ tone: 'done', topic: 'speaker', text, action: { label: t('actions.undo'), run } })
}

async function assign(rows: RecordingRow[], speaker: string): Promise<void> {
  await ask('speaker.assign', { speaker, recordings: rows.map(({ id }) => id) })
}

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
    await ask('speaker.rename', { speaker: whole.name, name: speaker })
    return offerUndo(t('corpus.speakers.renamed', { from: whole.name, speaker }), () =>
      ask('speaker.rename', { speaker, name: whole.name }),
    )
  }

  const values = { count: rows.length, speaker, from: [...former.keys()].join(', ') }
  const answer = await useQuestions().put({
    title: t('corpus.speakers.assignQuestion', values),
    lines: [t(isKnown ? 'corpus.speakers.joining' : 'corpus.speakers.parting', values)],
    answers: { assign: t('corpus.speakers.assign') },
  })
  if (!answer) return
  await assign(rows, speaker)
  offerUndo(t('corpus.speakers.assigned', values), async () => {
    for (const [name, own] of former) await assign(own, name)
  })
}
