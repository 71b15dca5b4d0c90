import { defineStore } from 'pinia'
import { ref } from 'vue'
import { usePathPicker } from '../../shell/host/path-picker.ts'
import { t } from '../../i18n/index.ts'
import { useNavigation } from '../../shell/navigation.ts'
import { useNotices } from '../../shell/notices.ts'
import { ask } from '../../shell/project.ts'
import { useCorpus } from './corpus.ts'

/** The paths that wait in the dialog for importing F0, which shows while there are any. */
export const useImportingF0 = defineStore('importing-f0', () => {
  const paths = ref<string[]>([])

  async function choose(kind: 'folders' | 'files'): Promise<void> {
    const chosen = await usePathPicker().choose({ kind, title: t(`corpus.f0.choose.${kind}`) })
    paths.value = [...new Set([...paths.value, ...chosen])]
  }

  async function confirm(request: { paths: string[]; speaker?: string }): Promise<void> {
    paths.value = []
    useNavigation().go('corpus')
    const { imported, failed } = await ask('corpus.importF0', request)
    useCorpus().failures = failed
    if (imported > 0) useNotices().show({ tone: 'done', text: t('corpus.f0.done', { count: imported }) })
  }

  async function drop(recordings: number[]): Promise<void> {
    useCorpus().failures = (await ask('corpus.dropF0', { recordings })).failed
  }

  return { paths, choose, confirm, drop }
})
