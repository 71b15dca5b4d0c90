import type { Removal } from '../../../core/features/corpus/remove-calls.ts'
import { t } from '../../i18n/index.ts'
import { useRecording } from '../../editor/recording.ts'
import { firstNames } from '../../shell/paths.ts'
import { ask } from '../../shell/project.ts'
import { useQuestions } from '../../shell/questions.ts'
import { useUndo } from '../../shell/undo.ts'

function consequencesOf({ recordings, inventories, modelSets, listeningTests, ...counts }: Removal): string[] {
  return [
    firstNames(recordings.map(({ name }) => name)),
    t('corpus.removing.losses', counts),
    ...inventories.map(({ name, units, deleted }) =>
      t(deleted ? 'corpus.removing.inventoryGoes' : 'corpus.removing.inventory', { name, count: units }),
    ),
    ...modelSets.map(({ name }) => t('corpus.removing.modelSet', { name })),
    ...listeningTests.map(({ name, items }) => t('corpus.removing.test', { name, count: items })),
    t('corpus.removing.hint'),
  ]
}

/** Says what would go with the recordings, and removes them if the user agrees. */
export async function removeRecordings(recordings: number[]): Promise<void> {
  const count = recordings.length
  const answer = await useQuestions().put({
    title: t('corpus.removing.title', { count }),
    lines: consequencesOf(await ask('corpus.previewRemoval', { recordings })),
    answers: { remove: t('corpus.removing.confirm') },
  })
  if (!answer) return
  useRecording().leave()
  const { backup, batch } = await ask('corpus.remove', { recordings })
  useUndo().offer(t('corpus.removing.done', { count, path: backup?.path ?? '' }), batch)
}
