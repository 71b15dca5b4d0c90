import { defineStore } from 'pinia'
import { ref } from 'vue'

export const TEST_TABS = ['run', 'sounds', 'results'] as const

/** What Listen shows, which outlasts a visit to another view. */
export const useShownTest = defineStore('shown-test', () => {
  const name = ref<string>()
  const tab = ref<(typeof TEST_TABS)[number]>('run')
  const showsForm = ref(false)

  function show(built: string): void {
    name.value = built
    tab.value = 'run'
    showsForm.value = false
  }

  return { name, tab, showsForm, show }
})
