import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { useRecording } from '../../../editor/recording.ts'
import { afterChanges, ask, onProjectChange, useProject } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import { useShownModel } from './shown-model.ts'

/** The model sets that Label can show, and the parameters of the chosen one. Nothing is read until it is wanted. */
export const useLabelModelSets = defineStore('label-model-sets', () => {
  const project = useProject()
  const recording = useRecording()
  const shown = useShownModel()
  const isChoosing = ref(false)

  const list = useLoaded(
    () => (isChoosing.value || shown.name ? project.current?.path : undefined),
    async (path) => ({ path, sets: await ask('models.list', {}) }),
  )
  const all = computed(() => (list.loaded.value?.path === project.current?.path ? list.loaded.value?.sets : undefined))
  const chosen = computed(() => all.value?.find(({ name }) => name === shown.name))

  const wanted = computed(() =>
    chosen.value && recording.current
      ? { name: chosen.value.name, created: chosen.value.created, recording: recording.current.id }
      : undefined,
  )
  const read = useLoaded(
    () => wanted.value,
    async ({ name, recording }) => ({ ...(await ask('models.parameters', { name, recording })), recording }),
  )
  const parameters = computed(() => {
    const { value } = read.loaded
    return value?.name === wanted.value?.name && value?.recording === wanted.value?.recording ? value : undefined
  })

  afterChanges(list.reload)
  afterChanges(async () => {
    if (parameters.value?.skeleton) await read.reload()
  })
  // A speaker's register and a recording's phone set come with the parameters.
  onProjectChange((call) =>
    call.startsWith('models.') ? list.reload() : /^(?:corpus|speaker)\./.test(call) && read.reload(),
  )

  return { isChoosing, all, chosen, parameters }
})
