import { readdirSync, statSync, truncateSync, writeFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { createProjectFile } from '../../project/create-project-file.ts'
import { Project } from '../../project/project.ts'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()

async function backedUp(): Promise<string> {
  bench.scratch.vowel('speech/a.wav')
  await bench.import(['speech'])
  return (await bench.ask('backup.make')).name
}

describe('a project that has been cut short', () => {
  it.each([0, 1, 10, 5000, -4096, -1])('at byte %i is refused, left alone, and restored', async (end) => {
    const backup = await backedUp()
    await bench.ask('project.close')
    const bytes = end < 0 ? statSync(bench.project).size + end : end
    truncateSync(bench.project, bytes)
    const advice = /restore a backup .* lists those in .*study\.tonewright-backups$/
    for (const call of ['project.open', 'project.info', 'backup.make'] as const)
      await expect(bench.ask(call)).rejects.toThrow(advice)
    await expect(bench.import(['speech'])).rejects.toThrow(advice)
    const { findings } = await bench.ask('project.verify')
    expect(findings).toMatchObject([{ kind: 'file', advice: expect.stringContaining('Restore a backup') }])
    expect(statSync(bench.project).size).toBe(bytes)

    const { kept } = await bench.ask('backup.restore', { backup })
    expect(kept ? statSync(kept.path).size : 0).toBe(bytes)
    expect((await bench.ask('project.info')).recordings).toBe(1)
  })

  it('while it is open is neither written to nor backed up', async () => {
    const backup = await backedUp()
    truncateSync(bench.project, 0)
    await expect(bench.ask('edit.review', { recording: 'a', note: 'x' })).rejects.toThrow('restore a backup')
    await expect(bench.ask('backup.make')).rejects.toThrow('restore a backup')
    await bench.ask('project.close')
    expect(statSync(bench.project).size).toBe(0)
    expect(readdirSync(`${bench.project}-backups`)).toEqual([`${backup}.backup`])
  })

  it('and has no backup says so', async () => {
    writeFileSync(bench.project, '')
    await expect(bench.ask('project.open')).rejects.toThrow('there is no backup of it in')
  })
})

describe('a new project', () => {
  it('leaves the file of a process that was first', async () => {
    await backedUp()
    createProjectFile(bench.project)
    expect((await bench.ask('project.info')).recordings).toBe(1)
    expect(readdirSync(bench.scratch.root).filter((name) => name.endsWith('.part'))).toEqual([])
  })

  it('flushes its commits through the cache of the drive', () => {
    const project = new Project(bench.project, { create: true })
    expect(project.sql('PRAGMA fullfsync').pluck().get()).toBe(1)
    project.close()
  })
})
