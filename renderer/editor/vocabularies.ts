import { defineStore } from 'pinia'
import { computed } from 'vue'
import type { TierSettings } from '../../core/methods/annotation/edits/change.ts'
import { wordingOf, type Vocabulary } from '../../core/methods/annotation/vocabulary.ts'
import { say } from '../i18n/messages.ts'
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
    wording: (vocabulary: Vocabulary, text: string): string => say(wordingOf(vocabulary, text)),
    of: (tier: TierSettings | undefined): Vocabulary | undefined =>
      all.value.find(({ name }) => name === tier?.vocabulary),
  }
})
