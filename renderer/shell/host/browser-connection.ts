import { ref } from 'vue'
import type { BackendEvent, Connection } from '../../../core/contract.ts'
import type { Outcome } from '../../../core/errors.ts'
import { verbatim } from '../../../core/output/message.ts'
import { fromWire, WIRE_TYPE } from '../../../core/runtime/wire.ts'
import { t } from '../../i18n/index.ts'

const failed = (message: string): Outcome<never> => ({
  ok: false,
  failure: { kind: 'user', message: verbatim(message) },
})

/** The server has stopped, or cannot be reached just now. */
export const isCutOff = ref(false)

/** The core as `serve` offers it. Addresses are relative to the page's base, which holds the token. */
export const browserConnection: Connection = {
  async call(name, input) {
    try {
      const request = { method: 'POST', headers: { Accept: WIRE_TYPE }, body: JSON.stringify(input) }
      const response = await fetch(`api/${name}?messages=keys`, request)
      return response.ok ? (fromWire(await response.arrayBuffer()) as Outcome<unknown>) : failed(await response.text())
    } catch {
      return failed(t('shell.disconnected'))
    }
  },
  subscribe(listener) {
    const source = new EventSource('events?messages=keys')
    source.onmessage = ({ data }: MessageEvent<string>) => listener(JSON.parse(data) as BackendEvent)
    source.onopen = () => (isCutOff.value = false)
    source.onerror = () => (isCutOff.value = true)
    return () => source.close()
  },
}

export async function servedProject(): Promise<string | undefined> {
  return ((await (await fetch('first-project')).json()) as { project?: string }).project
}
