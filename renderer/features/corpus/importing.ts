import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { InputOf } from '../../../core/contract.ts'
import { usePathPicker } from '../../shell/host/path-picker.ts'
import { t } from '../../i18n/index.ts'
import { useNavigation } from '../../shell/navigation.ts'
import { useNotices } from '../../shell/notices.ts'
import { ask } from '../../shell/project.ts'
import { useUndo } from '../../shell/undo.ts'
import { useCorpus } from './corpus.ts'
import { removeRecordings } from './removing.ts'

export type ImportRequest = Omit<InputOf<'corpus.import'>, 'project'> & { paths: string[] }

export const ENCODINGS = [
  ...['UTF-8', 'Shift_JIS', 'EUC-JP', 'GB18030', 'Big5', 'EUC-KR'],
  ...['Windows-1252', 'Windows-1250', 'Windows-1251', 'KOI8-R', 'IBM866', 'Macintosh'],
]

const recordingIds = async (): Promise<number[]> => (await ask('corpus.overview', {})).recordings.map(({ id }) => id)

/** The paths that wait in the import dialog, which shows while there are any. */
export const useImporting = defineStore('importing', () => {
  const paths = ref<string[]>([])
  /** Tables of attributes, which may come without any other path. */
  const metadata = ref<string[]>([])

  function add(more: string[]): void {
    paths.value = [...new Set([...paths.value, ...more])]
  }

  async function choose(kind: 'folders' | 'files', instead = false): Promise<void> {
    const title = t(kind === 'folders' ? 'corpus.importing.chooseFolder' : 'corpus.importing.chooseFiles')
    const chosen = await usePathPicker().choose({ kind, title })
    if (instead && chosen.length > 0) paths.value = chosen
    else add(chosen)
  }

  function addMetadata(more: string[]): void {
    metadata.value = [...new Set([...metadata.value, ...more])]
  }

  async function chooseMetadata(): Promise<void> {
    addMetadata(await usePathPicker().choose({ kind: 'files', title: t('corpus.attributes.chooseTable') }))
  }

  function clear(): void {
    paths.value = []
    metadata.value = []
  }

  async function confirm(request: ImportRequest): Promise<void> {
    clear()
    useNavigation().go('corpus')
    const earlier = new Set(await recordingIds())
    const { imported, updates, batch } = await ask('corpus.import', request)
    if (batch) {
      const changed = updates.filter(({ kept }) => !kept)
      const count = new Set(changed.map(({ recording, speaker }) => `${speaker}/${recording}`)).size
      useUndo().offer(t(count > 0 ? 'corpus.importing.refreshed' : 'corpus.attributes.imported', { count }), batch)
    }
    if (imported > 0) {
      const added = (await recordingIds()).filter((id) => !earlier.has(id))
      const action = { label: t('corpus.importing.undo'), run: () => removeRecordings(added) }
      useNotices().show({ tone: 'done', text: t('corpus.importing.done', { count: imported }), action })
    }
    await useCorpus().analyse()
  }

  return { paths, metadata, add, addMetadata, choose, chooseMetadata, clear, confirm }
})
