import { shallowRef, watch, type ShallowRef } from 'vue'

/**
 * The result of `load` for the latest request, where an undefined request has none. At most one load is under way,
 * and requests made meanwhile collapse into one, so that scrolling never builds a queue.
 */
export function useLoaded<Request, Value>(
  request: () => Request | undefined,
  load: (request: Request) => Promise<Value>,
): { loaded: ShallowRef<Value | undefined>; reload(): Promise<void>; whenIdle(): Promise<void> } {
  const value = shallowRef<Value>()
  let isWanted = false
  let running: Promise<void> | undefined

  async function drain(): Promise<void> {
    while (isWanted) {
      isWanted = false
      const wanted = request()
      try {
        const loaded = wanted === undefined ? undefined : await load(wanted)
        value.value = request() === undefined ? undefined : loaded
      } catch (error) {
        // The failure of a request that has been overtaken is of no interest.
        if (isWanted) continue
        value.value = undefined
        throw error
      }
    }
  }

  function reload(): Promise<void> {
    isWanted = true
    running ??= drain().finally(() => {
      running = undefined
      if (isWanted) return reload()
      return undefined
    })
    return running
  }

  watch(() => JSON.stringify(request()), reload, { immediate: true })
  return { loaded: value, reload, whenIdle: async () => running?.catch(() => undefined) }
}
