import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

let collect: ((options?: { type: 'minor' }) => void) | null | undefined

/**
 * V8 lets some 64 MB of dead sample buffers pile up in each thread before it frees any, and has no setting for that.
 * Between blocks of a long recording nearly all is dead, so a collection there costs very little.
 * @param kind `young` frees only what was made lately
 */
export function collectGarbage(kind: 'young' | 'all'): void {
  if (collect === undefined) {
    setFlagsFromString('--expose-gc')
    collect = runInNewContext('globalThis.gc ?? null') as typeof collect
  }
  if (kind === 'young') collect?.({ type: 'minor' })
  else collect?.()
}
