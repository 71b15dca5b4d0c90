/** The far end of `threaded-backend.ts`. */
import { parentPort } from 'node:worker_threads'
import type { Outcome } from './errors.ts'
import { createBackend } from './backend.ts'
import type { BackendEvent } from './contract.ts'

export type ToBackend = { id: number; name: string; input: unknown } | 'close'
export type FromBackend = { id: number; outcome: Outcome<unknown> } | { event: BackendEvent }

const backend = createBackend()
const send = (message: FromBackend): void => parentPort?.postMessage(message)

backend.subscribe((event) => send({ event }))
parentPort?.on('message', async (message: ToBackend) => {
  if (message !== 'close') return send({ id: message.id, outcome: await backend.call(message.name, message.input) })
  await backend.close()
  process.exit(0)
})
