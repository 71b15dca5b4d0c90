import { defineStore } from 'pinia'
import { ref } from 'vue'

export const TEST_TABS = ['run', 'sounds', 'results'] as const

/** What Listen shows, which outlasts a visit to another view. */
export const useShownTest = defineStore('shown-test', () => {
  const name = ref<string>()
  const tab = ref<(typeof TEST_TABS)[number]>('run')
  const showsForm = ref(false)
  /** Changes whenever a test is shown that the view may not have listed yet. */
  const revision = ref(0)

  function show(test: string, firstTab: typeof tab.value = 'sounds'): void {
    name.value = test
    revision.value++
    tab.value = firstTab
    showsForm.value = false
  }

  return { name, tab, showsForm, revision, show }
})
