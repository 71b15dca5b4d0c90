import { tryOnScopeDispose } from '@vueuse/core'
import type { BackendEvent, CallName, DesktopBridge, InputOf, OutputOf } from '../../../core/contract.ts'
import type { Saving } from '../../../core/runtime/run-with-writer.ts'
import { unwrap } from '../../../core/errors.ts'
import { browserConnection } from './browser-connection.ts'

/** Present under Electron, absent in a browser. */
export const desktop = (window as { tonewright?: DesktopBridge }).tonewright

const connection = desktop ?? browserConnection
const listeners = new Set<(event: BackendEvent) => void>()
connection.subscribe((event) => listeners.forEach((listener) => listener(event)))

const savingByFolder = new Map<unknown, Saving>()

/** Tells the core how to treat the files of each call that `work` makes with `out` as its folder. */
export function whileSaving<Result>(out: string, saving: Saving, work: () => Promise<Result>): Promise<Result> {
  savingByFolder.set(out, saving)
  return work().finally(() => savingByFolder.get(out) === saving && savingByFolder.delete(out))
}

export async function call<Name extends CallName>(name: Name, input: InputOf<Name>): Promise<OutputOf<Name>> {
  const saving = 'out' in input ? savingByFolder.get(input.out) : undefined
  // Vue's reactive proxies cannot cross IPC; this also makes both hosts see the same input.
  return unwrap(await connection.call(name, JSON.parse(JSON.stringify({ ...input, saving })))) as OutputOf<Name>
}

/** Listens for as long as the calling component or store lives. */
export function onBackendEvent(listener: (event: BackendEvent) => void): void {
  listeners.add(listener)
  tryOnScopeDispose(() => listeners.delete(listener))
}
