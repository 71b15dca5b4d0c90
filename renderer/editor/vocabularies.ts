import { defineStore } from 'pinia'
import { computed } from 'vue'
import type { TierSettings } from '../../core/methods/annotation/edits/change.ts'
import type { Tier, TierRole } from '../../core/methods/annotation/tier.ts'
import { guessVocabulary, wordingOf, type Vocabulary } from '../../core/methods/annotation/vocabulary.ts'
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
    /** Asks afresh, since an import or an alignment may have told the language. */
    async usualFor(tier: Pick<Tier, 'type' | 'items'>, role: TierRole | null): Promise<string | null> {
      if (!role) return null
      const { isEnglish } = await ask('vocabulary.list', {})
      return guessVocabulary(tier, role, all.value, isEnglish)?.name ?? null
    },
    wording: (vocabulary: Vocabulary, text: string): string => say(wordingOf(vocabulary, text)),
    of: (tier: TierSettings | undefined): Vocabulary | undefined =>
      all.value.find(({ name }) => name === tier?.vocabulary),
  }
})
