import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { failureOf } from '../../../core/errors.ts'
import { call } from '../../shell/host/api.ts'
import type { Text } from '../../../core/output/message.ts'

export const useBackups = defineStore('backups', () => {
  /** The project whose backups are shown, which need not be open, and why it could not be opened. */
  const shown = shallowRef<{ path: string; failure?: Text }>()

  /** Shows the backups of a project that failed to open. Without any, it throws. */
  async function offerAfter(error: unknown, path: string): Promise<void> {
    const listing = await call('backup.list', { project: path }).catch(() => undefined)
    if (listing?.backups.length) shown.value = { path, failure: failureOf(error).message }
    else throw error
  }

  return { shown, offerAfter }
})
