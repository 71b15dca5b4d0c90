import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { InputOf } from '../../core/api/contract.ts'
import { usePathPicker } from '../host/path-picker.ts'
import { t } from '../i18n/index.ts'
import { useNavigation } from '../shell/navigation.ts'
import { useNotices } from '../shell/notices.ts'
import { ask } from '../shell/project.ts'
import { useCorpus } from './corpus.ts'

export type ImportRequest = Omit<InputOf<'corpus.import'>, 'project'>

/** The paths that wait in the import dialog, which shows while there are any. */
export const useImporting = defineStore('importing', () => {
  const paths = ref<string[]>([])

  function add(more: string[]): void {
    paths.value = [...new Set([...paths.value, ...more])]
  }

  async function choose(kind: 'folders' | 'files'): Promise<void> {
    const title = t(kind === 'folders' ? 'corpus.importing.chooseFolder' : 'corpus.importing.chooseFiles')
    add(await usePathPicker().choose({ kind, title }))
  }

  async function confirm(request: ImportRequest): Promise<void> {
    paths.value = []
    useNavigation().go('corpus')
    const { imported } = await ask('corpus.import', request)
    if (imported > 0) useNotices().show({ tone: 'done', text: t('corpus.importing.done', { count: imported }) })
    await useCorpus().analyse()
  }

  return { paths, add, choose, confirm }
})
