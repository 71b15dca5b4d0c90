import { useSessionStorage } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useNavigation } from '../shell/navigation.ts'
import { ask, useProject } from '../shell/project.ts'
import { useShownTest } from './shown-test.ts'

const NOBODY = { project: '', test: '', listener: 0 }

/** Who is at the listener's screen. It outlasts a reload of the page, which would otherwise show them the project. */
export const useSitting = defineStore('sitting', () => {
  const project = useProject()
  const stored = useSessionStorage('sitting', { ...NOBODY })
  const listener = computed(() => (stored.value.project === project.current?.path ? stored.value.listener : undefined))

  async function start(name: string, listenerName: string): Promise<void> {
    const started = await ask('listening.start', { name, listener: listenerName })
    stored.value = { project: project.current?.path ?? '', test: name, ...started }
  }

  function leave(): void {
    useShownTest().show(stored.value.test)
    stored.value = { ...NOBODY }
    useNavigation().go('listen')
  }

  return { listener, start, leave }
})
