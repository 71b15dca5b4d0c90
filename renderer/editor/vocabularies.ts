import { defineStore } from 'pinia'
import { computed } from 'vue'
import type { TierSettings } from '../../core/methods/annotation/edits/change.ts'
import type { Vocabulary } from '../../core/methods/annotation/vocabulary.ts'
import { coreText } from '../i18n/core-text/index.ts'
import { ask, onProjectChange, useProject } from '../shell/project.ts'
import { useLoaded } from '../shell/use-loaded.ts'

export const useVocabularies = defineStore('vocabularies', () => {
  const project = useProject()
  const { loaded, reload } = useLoaded(
    () => project.current?.path,
    () => ask('vocabulary.list', {}),
  )
  onProjectChange((call) => /^vocabulary\.|^elsewhere/.test(call) && reload())
  const own = computed(() => loaded.value?.own ?? [])
  const all = computed(() => [...(loaded.value?.shipped ?? []), ...own.value])

  return {
    all,
    own,
    /** A title or a meaning from `vocabulary`. Those of the user's own are never translated. */
    wording: (vocabulary: Vocabulary, text: string): string => (own.value.includes(vocabulary) ? text : coreText(text)),
    of: (tier: TierSettings | undefined): Vocabulary | undefined =>
      all.value.find(({ name }) => name === tier?.vocabulary),
  }
})
