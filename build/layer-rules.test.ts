import { ESLint } from 'eslint'
import { expect, it } from 'vitest'

const eslint = new ESLint()

async function objections(filePath, code) {
  const [{ messages }] = await eslint.lintText(`${code}\n`, { filePath })
  return messages.filter(({ ruleId }) => ruleId?.includes('no-restricted')).length
}

it.each([
  ['core/pitch/x.ts', "import '../store/project.ts'"],
  ['core/classes/x.ts', "import 'node:fs'"],
  ['core/audio/x.ts', "import '../pitch/track.ts'"],
  ['core/store/x.ts', "import '../api/calls.ts'"],
  ['core/api/x.ts', "import 'better-sqlite3'"],
  ['core/api/x.ts', "import 'electron'"],
  ['core/api/x.ts', "import '../../cli/main.ts'"],
  ['cli/x.ts', "import '../core/project/project.ts'"],
  ['renderer/x.ts', "export { CALLS } from '../core/features/index.ts'"],
  ['renderer/X.vue', '<script setup lang="ts">import \'../core/store/project.ts\'</script>'],
])('stops %s at: %s', async (file, code) => {
  expect(await objections(file, code)).toBe(1)
})

it.each([
  ['renderer/x.ts', "export type { CallName } from '../core/contract.ts'"],
  ['renderer/x.ts', "import '../core/methods/annotation/tier.ts'"],
  ['core/api/x.ts', "import '../store/project.ts'"],
])('allows %s: %s', async (file, code) => {
  expect(await objections(file, code)).toBe(0)
})
