import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { remembered } from '../../../editor/overlays/remembered.ts'
import { afterChanges, ask, onProjectChange, useProject } from '../../../shell/project.ts'
import { nameWithState } from '../../../shell/stale-name.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'

/** The inventories whose classes Label draws. They are remembered by name, and nothing is read until it is wanted. */
export const useShownInventories = defineStore('shown-inventories', () => {
  const project = useProject()
  const [inventory, mapping] = [remembered('inventory'), remembered('mapping')]
  const isLearnt = remembered('learntMapping')
  const isChoosing = ref(false)
  /** Grows whenever any classes change. */
  const version = ref(0)

  const { loaded, reload } = useLoaded(
    () => {
      const path = isChoosing.value || inventory.value ? project.current?.path : undefined
      return path === undefined ? undefined : { path, version: version.value }
    },
    async ({ path }) => ({ path, all: await ask('classes.list', {}) }),
  )
  const all = computed(() => (loaded.value?.path === project.current?.path ? loaded.value?.all : undefined))
  const own = computed(() => all.value?.find(({ name }) => name === inventory.value)?.name)
  const others = computed(() =>
    own.value === undefined ? [] : (all.value ?? []).filter(({ name }) => name !== own.value),
  )
  const mappedTo = computed(() => others.value.find(({ name }) => name === mapping.value)?.name)
  const titleOf = (name: string): string =>
    nameWithState(all.value?.find((it) => it.name === name) ?? { name, stale: false })

  afterChanges(reload)
  onProjectChange((call) => (call.startsWith('classes.') || call === 'elsewhere') && version.value++)

  return { inventory, mapping, isLearnt, isChoosing, version, all, own, others, mappedTo, titleOf }
})
