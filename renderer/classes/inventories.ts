import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import type { InputOf, OutputOf } from '../../core/api/contract.ts'
import { useNotices } from '../shell/notices.ts'
import { ask, onSettledChange, useProject } from '../shell/project.ts'
import { useLoaded } from '../shell/use-loaded.ts'

export type Inventory = OutputOf<'classes.get'>
export type TrainingSettings = Omit<InputOf<'classes.learn'>, 'project'>

const firstSettings = (): TrainingSettings => ({ name: 'classes', classes: 16, split: 1, criterion: 'cmse', seed: 1 })

/** The project's inventories, the one on show, and the training form, which all outlast a visit to another view. */
export const useInventories = defineStore('inventories', () => {
  const project = useProject()
  const settings = ref(firstSettings())
  const chosenName = ref<string>()
  const classId = ref<number>()

  const { loaded: list, reload } = useLoaded(
    () => project.current?.path,
    async (path) => ({ path, summaries: await ask('classes.list', {}) }),
  )
  const summaries = computed(() => (list.value?.path === project.current?.path ? list.value?.summaries : undefined))
  const summary = computed(
    () => summaries.value?.find(({ name }) => name === chosenName.value) ?? summaries.value?.at(-1),
  )
  const { loaded: inventory } = useLoaded(
    () => summary.value && { name: summary.value.name, created: summary.value.created },
    ({ name }) => ask('classes.get', { name }),
  )

  onSettledChange(() => true, reload)
  watch(inventory, () => (classId.value = undefined))
  watch(
    () => project.current,
    () => (settings.value = firstSettings()),
  )

  async function train(): Promise<void> {
    // An emptied number field holds '', which means "automatic".
    const given = Object.entries(settings.value).filter(([, value]) => value !== '')
    const { name, warnings } = await ask('classes.learn', Object.fromEntries(given) as TrainingSettings)
    chosenName.value = name
    for (const { reason } of warnings) useNotices().show({ tone: 'warning', text: reason })
  }

  return { summaries, summary, inventory, chosenName, classId, settings, train }
})
