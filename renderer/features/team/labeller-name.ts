import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { onProjectChange, useProject } from '../../shell/project.ts'
import { useSettings } from '../../shell/settings.ts'

/** The name under which edits are entered. It is asked for until it is given, and then never again. */
export const useLabellerName = defineStore('labeller-name', () => {
  const [project, settings] = [useProject(), useSettings()]
  const asking = shallowRef<(name?: string) => void>()
  const isKnown = computed(() => (project.current?.share?.labeller ?? settings.labeller) !== undefined)
  /** The project that the user has edited by hand. Aligning and drafting can be undone too, but are not their edits. */
  const editedPath = shallowRef<string>()
  onProjectChange((call) => {
    if (/^edit\.(?!undo|redo)/.test(call)) editedPath.value = project.current?.path
  })
  const isMissed = computed(
    () =>
      !isKnown.value &&
      !settings.values.isNameDeclined &&
      project.current?.isDemo === false &&
      editedPath.value === project.current.path,
  )

  /** @returns false if the user cancelled */
  async function change(): Promise<boolean> {
    const name = await new Promise<string | undefined>((answer) => (asking.value = answer))
    asking.value = undefined
    if (name) settings.values.labeller = name
    return Boolean(name)
  }

  return { asking, isKnown, isMissed, change, require: async () => isKnown.value || change() }
})
