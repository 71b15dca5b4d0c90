import { useSessionStorage } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { call } from '../../shell/host/api.ts'
import { useNavigation } from '../../shell/navigation.ts'
import { useProject } from '../../shell/project.ts'
import { useShownTest } from './shown-test.ts'

const NOBODY = { project: '', test: '', listener: 0, hasLeft: false }

/**
 * The window belongs to the listeners from the start of a test until the experimenter takes it back. That outlasts a
 * reload of the page and the closing of the project, either of which would otherwise show them the other views.
 */
export const useListenerSession = defineStore('session', () => {
  const project = useProject()
  const current = useSessionStorage('session', { ...NOBODY })
  const isOn = computed(() => current.value.project !== '')

  async function seat(path: string, test: string, listenerName: string): Promise<void> {
    const { listener } = await call('listening.start', { project: path, name: test, listener: listenerName })
    current.value = { project: path, test, listener, hasLeft: false }
  }

  function end(): void {
    useShownTest().show(current.value.test, 'run')
    current.value = { ...NOBODY }
    if (project.current) useNavigation().go('listen')
  }

  return {
    current,
    isOn,
    start: (test: string, listenerName: string): Promise<void> => seat(project.current?.path ?? '', test, listenerName),
    startNext: (listenerName: string): Promise<void> => seat(current.value.project, current.value.test, listenerName),
    leave: (): void => void (current.value.hasLeft = true),
    comeBack: (): void => void (current.value.hasLeft = false),
    end,
  }
})
