import { defineStore } from 'pinia'
import { reactive, ref } from 'vue'

export const TEST_TABS = ['run', 'sounds', 'results'] as const

interface Choices {
  /** The next listener's name. */
  typed: string
  by?: string
}

/** What Listen shows, which outlasts a visit to another view. */
export const useShownTest = defineStore('shown-test', () => {
  const name = ref<string>()
  const tab = ref<(typeof TEST_TABS)[number]>('run')
  const showsForm = ref(false)
  /** Changes whenever a test is shown that the view may not have listed yet. */
  const revision = ref(0)

  const choices = reactive(new Map<string, Choices>())

  /** Those made under a test's tabs. A test that is built again starts afresh. */
  function choicesFor({ created }: { created: string }): Choices {
    if (!choices.has(created)) choices.set(created, { typed: '' })
    return choices.get(created) as Choices
  }

  function show(test: string, firstTab: typeof tab.value = 'sounds'): void {
    name.value = test
    revision.value++
    tab.value = firstTab
    showsForm.value = false
  }

  return { name, tab, showsForm, revision, choicesFor, show }
})
