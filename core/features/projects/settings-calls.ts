import { z } from 'zod'
import { readPreferences, updatePreferences } from '../../runtime/files/preferences.ts'
import { defineCall } from '../../runtime/call.ts'

export const getSettings = defineCall({
  summary: 'The window’s settings for this user',
  input: z.object({}),
  run: async () => (await readPreferences()).window,
})

export const saveSettings = defineCall({
  summary: 'Keep the window’s settings for this user',
  input: z.object({ settings: z.record(z.string(), z.unknown()) }),
  run: ({ settings }) => updatePreferences({ window: settings }),
})
