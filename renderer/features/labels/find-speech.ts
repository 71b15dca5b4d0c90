import { t } from '../../i18n/index.ts'
import { useNotices } from '../../shell/notices.ts'
import { ask } from '../../shell/project.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { showNotDrafted } from './not-drafted.ts'

/** Drafts the stretches of speech of these recordings, after an analysis if they lack one. */
export async function findSpeech(ids: number[]): Promise<void> {
  const [corpus, wanted] = [useCorpus(), new Set(ids)]
  if (corpus.recordings.some(({ id, needsF0 }) => needsF0 && wanted.has(id))) await corpus.analyse()
  const { stretches, skipped } = await ask('labels.findSpeech', { recordings: ids })
  if (stretches > 0) useNotices().show({ tone: 'done', text: t('corpus.foundSpeech', { count: stretches }) })
  showNotDrafted(skipped)
}
