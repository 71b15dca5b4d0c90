import { spawnSync } from 'node:child_process'
import { readdirSync, utimesSync } from 'node:fs'
import { basename } from 'node:path'
import { afterAll, expect, it } from 'vitest'
import { Scratch } from '../../testing/scratch.ts'
import { unfinishedPath, withUnfinished } from './unfinished.ts'

const scratch = new Scratch()
afterAll(() => scratch.remove())

it('clears what a killed process left, and nothing that may still be written or is not ours', async () => {
  const killed = `
    import { mkdirSync, writeFileSync } from 'node:fs'
    import { withUnfinished } from ${JSON.stringify(import.meta.resolve('./unfinished.ts'))}
    await withUnfinished(process.argv[1], async (path) => {
      mkdirSync(path)
      writeFileSync(path + '/a.wav', '')
      process.kill(process.pid, 'SIGKILL')
    })`
  spawnSync(process.execPath, ['--input-type=module', '-e', killed, scratch.root])
  const [left] = readdirSync(scratch.root)
  const elsewhere = (machine: string) => left.replace(/-[\da-f]{8}-/, `-${machine}-`)
  const kept = [basename(unfinishedPath('')), elsewhere('00000000'), '.download.part']
  for (const name of kept) scratch.write(name, '')
  for (const name of [elsewhere('11111111'), '.download.part']) utimesSync(scratch.write(name, ''), 0, 0)

  await withUnfinished(scratch.root, async (path) => void scratch.write(basename(path), ''))
  expect(readdirSync(scratch.root).sort()).toEqual(kept.sort())
})
