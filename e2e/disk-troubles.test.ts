/** A full disk, a read-only folder and a second writer each end in success or a clear message. */
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, cpSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { workbench } from '../core/testing/workbench.ts'
import { installedPath } from '../core/installation.ts'

const BIN = installedPath('dist', 'tonewright.js')
const NOBODY = 65_534
const bench = workbench()

async function imported() {
  bench.scratch.speech('speech', 'ru_0002', 'ru_0003')
  await bench.import(['speech'])
}

/** The command, unable to let any file grow beyond so many bytes. */
function withRoomFor(bytes, ...args) {
  const script = `ulimit -f ${Math.ceil(bytes / 512)}; exec "$@"`
  return spawnSync('sh', ['-c', script, 'sh', process.execPath, BIN, ...args], { encoding: 'utf8' })
}

/** Root may write anywhere, so it acts as somebody else for the while. */
async function inReadOnlyFolder(work) {
  const isRoot = process.geteuid() === 0
  chmodSync(bench.scratch.root, 0o555)
  if (isRoot) process.seteuid(NOBODY)
  try {
    await work()
  } finally {
    if (isRoot) process.seteuid(0)
    chmodSync(bench.scratch.root, 0o700)
  }
}

describe.skipIf(process.platform === 'win32')('a disk', () => {
  it('that is full stops analysis and export with the cause, and they go on once there is room', async () => {
    await imported()
    const analysis = withRoomFor(statSync(bench.project).size, 'analyse', bench.project)
    expect(analysis.status).toBe(1)
    expect(analysis.stderr).toMatch(/study\.tonewright: the disk .*the last change was not made/)
    expect(await bench.ask('corpus.analyse')).toMatchObject({ recordings: 2, failed: [] })

    const out = bench.scratch.path('out')
    const { files } = await bench.ask('project.export', { what: 'f0', out })
    const before = files.map((file) => readFileSync(file, 'utf8'))
    // A file that would come out the same is not written again.
    await bench.ask('edit.correct', { recording: 1, operation: 'octave-up', start: 0, end: 2 })
    const exporting = withRoomFor(2000, 'export', bench.project, 'f0', '--out', out)
    expect([exporting.status, exporting.stderr]).toEqual([1, expect.stringMatching(/\.f0\.csv: the file has reached/)])
    expect(files.map((file) => readFileSync(file, 'utf8'))).toEqual(before)
    expect(readdirSync(out).filter((name) => /\.(csv|part)$/.test(name))).toHaveLength(2)
  })

  it('that is read-only lets a project be read, and says why it cannot be edited, exported or updated', async () => {
    await imported()
    await bench.ask('project.close')
    const old = bench.scratch.path('old.tonewright')
    cpSync(installedPath('core/project/fixtures/format-1.tonewright'), old)
    await inReadOnlyFolder(async () => {
      expect(await bench.ask('project.info')).toMatchObject({ recordings: 2 })
      await expect(bench.ask('edit.review', { recording: 'ru_0002', note: 'x' })).rejects.toThrow(
        /study\.tonewright: .*read-only/,
      )
      const out = bench.scratch.path('out')
      await expect(bench.ask('project.export', { what: 'textgrid', out })).rejects.toThrow('permission denied')
      await expect(bench.ask('project.info', { project: old })).rejects.toThrow('The file was not changed')
    })
  })
})

it('keeps both the edits of an open window and the work of a command, and tells the window', async () => {
  await imported()
  const causes = []
  const stop = bench.backend.subscribe((event) => event.type === 'changed' && causes.push(event.call))
  const command = spawn(process.execPath, [BIN, 'analyse', bench.project], { stdio: 'ignore' })
  const ended = once(command, 'exit')
  let edits = 0
  while (command.exitCode === null) {
    await bench.ask('edit.review', { recording: 'ru_0002', note: String(++edits) })
    await new Promise((resolve) => setTimeout(resolve, 20))
  }
  expect((await ended)[0]).toBe(0)
  expect(await bench.ask('project.info')).toMatchObject({ analysed: 2 })
  expect((await bench.recording('ru_0002')).note).toBe(String(edits))
  await expect.poll(() => causes).toContain('elsewhere')
  stop()
})
