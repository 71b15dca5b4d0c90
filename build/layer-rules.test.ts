import { ESLint } from 'eslint'
import { expect, it } from 'vitest'

const eslint = new ESLint()

async function objections(filePath, code) {
  const [{ messages }] = await eslint.lintText(`${code}\n`, { filePath })
  return messages.filter(({ ruleId }) => ruleId?.includes('no-restricted')).length
}

it.each([
  ['core/methods/pitch/x.ts', "import '../../project/project.ts'"],
  ['core/methods/classes/x.ts', "import 'node:fs'"],
  ['core/methods/hsmm/x.ts', "import '../voice/vocoder.ts'"],
  ['core/audio/x.ts', "import '../methods/pitch/track.ts'"],
  ['core/project/x.ts', "import '../runtime/call.ts'"],
  ['core/runtime/x.ts', "import '../features/labels/index.ts'"],
  ['core/features/models/x.ts', "import '../voice/index.ts'"],
  ['core/features/voice/x.ts', "import '../models/train.ts'"],
  ['core/features/voice/x.ts', "import '../index.ts'"],
  ['core/features/voice/x.ts', "import 'better-sqlite3'"],
  ['core/runtime/x.ts', "import 'electron'"],
  ['core/runtime/x.ts', "import '../../cli/main.ts'"],
  ['cli/x.ts', "import '../core/project/project.ts'"],
  ['renderer/x.ts', "export { CALLS } from '../core/features/index.ts'"],
  ['renderer/X.vue', '<script setup lang="ts">import \'../core/project/project.ts\'</script>'],
])('stops %s at: %s', async (file, code) => {
  expect(await objections(file, code)).toBe(1)
})

it.each([
  ['renderer/x.ts', "export type { CallName } from '../core/contract.ts'"],
  ['renderer/x.ts', "import '../core/methods/annotation/tier.ts'"],
  ['core/features/voice/x.ts', "import '../models/index.ts'"],
  ['core/features/voice/x.ts', "import '../../project/project.ts'"],
])('allows %s: %s', async (file, code) => {
  expect(await objections(file, code)).toBe(0)
})
