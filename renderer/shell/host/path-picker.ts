import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { PathRequest } from '../../../core/contract.ts'
import { desktop } from './api.ts'

/** Asks the user for paths: in the system's dialog under Electron, and in FilePicker in a browser. */
export const usePathPicker = defineStore('path-picker', () => {
  const asking = shallowRef<PathRequest & { answer(paths: string[]): Promise<void> }>()

  /**
   * Empty if the user cancelled.
   * @param take is tried on the choice; FilePicker stays open and shows why if it fails
   */
  async function choose(request: PathRequest, take?: (path: string) => Promise<unknown>): Promise<string[]> {
    async function taken(paths: string[]): Promise<string[]> {
      if (paths.length > 0) await take?.(paths[0])
      return paths
    }
    if (desktop) return taken(await desktop.choosePaths(request))
    const paths = await new Promise<string[]>((resolve) => {
      asking.value = { ...request, answer: (chosen) => taken(chosen).then(resolve) }
    })
    asking.value = undefined
    return paths
  }

  return { asking, choose }
})
