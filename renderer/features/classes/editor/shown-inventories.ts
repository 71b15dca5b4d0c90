import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { ask, onProjectChange, useProject } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import { remembered } from '../../../editor/overlays/remembered.ts'

/** The inventories whose classes Label draws. They are remembered by name, and nothing is read until it is wanted. */
export const useShownInventories = defineStore('shown-inventories', () => {
  const project = useProject()
  const [inventory, mapping] = [remembered('inventory'), remembered('mapping')]
  const isChoosing = ref(false)
  /** Grows whenever any classes change. */
  const version = ref(0)

  const { loaded } = useLoaded(
    () => {
      const path = isChoosing.value || inventory.value ? project.current?.path : undefined
      return path === undefined ? undefined : { path, version: version.value }
    },
    async ({ path }) => ({ path, names: (await ask('classes.list', {})).map(({ name }) => name) }),
  )
  const names = computed(() => (loaded.value?.path === project.current?.path ? loaded.value?.names : undefined))
  const own = computed(() => names.value?.find((name) => name === inventory.value))
  const others = computed(() =>
    own.value === undefined ? [] : (names.value ?? []).filter((name) => name !== own.value),
  )
  const mappedTo = computed(() => others.value.find((name) => name === mapping.value))

  onProjectChange((call) => (call.startsWith('classes.') || call === 'elsewhere') && version.value++)

  return { inventory, mapping, isChoosing, version, names, own, others, mappedTo }
})
