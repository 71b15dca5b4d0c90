import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { PathRequest } from '../../core/api/contract.ts'
import { desktop } from './api.ts'

/** Asks the user for paths: in the system's dialog under Electron, and in FilePicker in a browser. */
export const usePathPicker = defineStore('path-picker', () => {
  const asking = shallowRef<PathRequest & { answer(paths: string[]): void }>()

  /** Empty if the user cancelled. */
  async function choose(request: PathRequest): Promise<string[]> {
    if (desktop) return desktop.choosePaths(request)
    const paths = await new Promise<string[]>((answer) => (asking.value = { ...request, answer }))
    asking.value = undefined
    return paths
  }

  return { asking, choose }
})
