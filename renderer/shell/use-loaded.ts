import { shallowRef, watch, type ShallowRef } from 'vue'

const retries = shallowRef(0)

/** What stopped one load, such as a project's file that had been moved, will have stopped others. */
export function retryFailedLoads(): void {
  retries.value++
}

interface Loading<Value> {
  loaded: ShallowRef<Value | undefined>
  /** Whether the last load that ended did so in failure. */
  hasFailed: ShallowRef<boolean>
  reload(): Promise<void>
  whenIdle(): Promise<void>
}

/**
 * The result of `load` for the latest request, where an undefined request has none. At most one load is under way,
 * and requests made meanwhile collapse into one, so that scrolling never builds a queue.
 */
export function useLoaded<Request, Value>(
  request: () => Request | undefined,
  load: (request: Request) => Promise<Value>,
): Loading<Value> {
  const value = shallowRef<Value>()
  const hasFailed = shallowRef(false)
  let isWanted = false
  let running: Promise<void> | undefined

  async function drain(): Promise<void> {
    while (isWanted) {
      isWanted = false
      const wanted = request()
      try {
        const loaded = wanted === undefined ? undefined : await load(wanted)
        value.value = request() === undefined ? undefined : loaded
        hasFailed.value = false
      } catch (error) {
        // The failure of a request that has been overtaken is of no interest.
        if (isWanted) continue
        value.value = undefined
        hasFailed.value = true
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
  watch(retries, () => hasFailed.value && reload())
  return { loaded: value, hasFailed, reload, whenIdle: async () => running?.catch(() => undefined) }
}
