import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { InputOf } from '../../../core/contract.ts'
import { t } from '../../i18n/index.ts'
import { useNotices } from '../../shell/notices.ts'
import { ask, onSettledChange, useProject } from '../../shell/project.ts'
import { useUndo } from '../../shell/undo.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { showNotDrafted } from '../labels/not-drafted.ts'

export type AlignRequest = Pick<InputOf<'align.run'>, 'recordings' | 'language' | 'dictionary' | 'tier' | 'force'>

/** Which recordings wait to be aligned, and the dialog that aligns them. */
export const useAligning = defineStore('aligning', () => {
  const project = useProject()
  const { loaded, reload } = useLoaded(
    () => project.current?.path,
    async (path) => ({ path, ...(await ask('align.status', {})) }),
  )
  onSettledChange((call) => !/^(classes|models|skeleton|corpus\.analyse)/.test(call), reload)
  const status = computed(() => (loaded.value?.path === project.current?.path ? loaded.value : undefined))
  /** The recordings of the dialog, while it is open. */
  const asked = shallowRef<number[]>()

  async function align(request: AlignRequest): Promise<void> {
    asked.value = undefined
    const { aligned, words, batch, flagged, skipped, failed, warnings } = await ask('align.run', request)
    if (aligned > 0) useUndo().offer(() => t('aligning.done', { count: aligned, words }), batch)
    // Transcripts that do not fit have a banner in Corpus.
    showNotDrafted([...failed, ...(aligned === 0 ? [...skipped, ...warnings] : [])])
    if (aligned > 0 && warnings.length > flagged)
      useNotices().show({
        tone: 'warning',
        text: () => t('aligning.doubts', { count: warnings.length }),
        files: warnings,
      })
    await useCorpus().whenLoaded()
    if (useCorpus().pending > 0) await useCorpus().analyse()
  }

  return { status, asked, align, reload }
})
