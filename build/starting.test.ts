import { spawnSync } from 'node:child_process'
import { chmodSync } from 'node:fs'
import { afterAll, describe, expect, it } from 'vitest'
import { installedPath } from '../core/installation.ts'
import { Scratch } from '../core/testing/scratch.ts'
import { runElectron } from './run-electron.ts'

const scratch = new Scratch()
afterAll(() => scratch.remove())

function standIn(path, script) {
  scratch.write(path, `#!/bin/sh\n${script}\n`)
  chmodSync(scratch.path(path), 0o755)
  return scratch.path(path)
}

describe.skipIf(process.platform === 'win32')('starting Electron', () => {
  it('gives the remedy where the sandbox is forbidden, with the path as a shell reads it', async () => {
    const fatal = 'FATAL: The SUID sandbox helper binary was found, but is not configured correctly.'
    const obstacle = await runElectron(standIn("it's here/electron", `echo '${fatal}' >&2; exit 133`), [])
    expect(obstacle).toContain('AppArmor')
    const echoed = spawnSync(obstacle.split('\n').at(-1).replace('sudo', 'echo'), { shell: true, encoding: 'utf8' })
    expect(echoed.stdout.trim()).toBe(`chmod 4755 ${scratch.path("it's here/chrome-sandbox")}`)
  })

  it('tells other failures to start from a run that ended well', async () => {
    const programs = [standIn('fails', 'exit 1'), scratch.path('absent'), standIn('works', 'exit 0')]
    const outcomes = await Promise.all(programs.map((program) => runElectron(program, [])))
    expect(outcomes).toEqual(['Electron could not start.', 'Electron could not start.', 0])
  })
})

it('says so when the only Node cannot read TypeScript', () => {
  scratch.write('checkout/package-lock.json', '{}')
  scratch.write('checkout/node_modules/.package-lock.json', '{}')
  const setUp = (NODE_OPTIONS) =>
    spawnSync(process.execPath, [installedPath('build', 'install-dependencies.mjs')], {
      cwd: scratch.path('checkout'),
      env: { ...process.env, NODE_OPTIONS },
      encoding: 'utf8',
    })
  expect(setUp('--no-experimental-strip-types')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Node 24'),
  })
  expect(setUp('')).toMatchObject({ status: 0, stderr: '' })
})
