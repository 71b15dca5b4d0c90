import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { surplusOf } from '../../project/backups/backup-folder.ts'
import { releasedProject } from '../../testing/released-project.ts'
import { textGrid } from '../../testing/scratch.ts'
import { workbench } from '../../testing/workbench.ts'
import { english } from '../../output/message.ts'

const bench = workbench()
const names = async () => (await bench.ask('corpus.overview')).recordings.map((it) => `${it.speaker}/${it.name}`)
const exported = (what, name?) => bench.ask('project.export', { what, name, out: bench.scratch.path(what) })

describe('from a project with every kind of result', () => {
  const recordings = ['synthetic-mizu', 'synthetic-ame']

  async function members() {
    const { classes } = await bench.ask('classes.get', { name: 'tree' })
    const lists = classes.map(({ id }) => bench.ask('classes.members', { name: 'tree', classId: id }))
    return (await Promise.all(lists))
      .flatMap((list, at) => list.map(({ recording, start }) => `${recording} ${start} ${classes[at].name}`))
      .sort()
  }

  /** Before a redo, after it, and at a step that is rebuilt from the tree's leaves. */
  async function membersInEachState() {
    const states = [await members()]
    for (const edit of [{ operation: 'redo' }, { operation: 'step', classes: 3 }] as const) {
      await bench.ask('classes.edit', { name: 'tree', ...edit })
      states.push(await members())
    }
    return states
  }

  it('leaves every other unit in its class, and the backup brings all back', async () => {
    bench.project = releasedProject(bench.scratch, 5)
    const whole = await bench.ask('project.info')
    await members()
    const { backup } = await bench.ask('corpus.remove', { recordings })
    const after = await membersInEachState()

    await bench.ask('backup.restore', { backup: backup?.name })
    expect(await bench.ask('project.info')).toEqual(whole)
    const before = await membersInEachState()
    expect(after).toEqual(before.map((state) => state.filter((it) => !recordings.includes(it.split(' ')[0]))))
    expect(after[0].length).toBeLessThan(before[0].length)
  })

  it('says what goes, and leaves the results stale and readable', async () => {
    bench.project = releasedProject(bench.scratch, 5)
    await bench.ask('project.info')
    const bytes = readFileSync(bench.project)
    const preview = await bench.ask('corpus.remove', { recordings, preview: true })
    expect(preview).toMatchObject({
      ...{ correctedFrames: 30 + 20, backup: null },
      inventories: [{ name: 'tree', deleted: false }, { name: 'applied' }],
      modelSets: [{ name: 'tones', recordings: 2 }, { name: 'voice' }],
    })
    expect(Math.min(preview.labels, preview.edits, preview.peaks)).toBeGreaterThan(0)
    expect(readFileSync(bench.project).equals(bytes)).toBe(true)

    expect({ ...(await bench.ask('corpus.remove', { recordings })), backup: null, batch: null }).toEqual(preview)
    expect(await bench.ask('project.info')).toMatchObject({
      recordings: 4,
      modelSets: [{ stale: true }, { stale: true }],
      skeletons: { recordings: 4, peaks: 33 - preview.peaks },
    })
    expect((await bench.ask('project.verify')).findings).toEqual([])
    expect((await exported('inventory', 'tree')).warnings).toHaveLength(1)
  })

  it('keeps model sets and listening tests when the whole speaker goes', async () => {
    bench.project = releasedProject(bench.scratch, 5)
    const { speakers, listeningTests } = await bench.ask('project.info')
    const removal = await bench.ask('corpus.remove', { speaker: [speakers[0].name] })
    expect(removal.inventories.map(({ deleted }) => deleted)).toEqual([true, true])
    expect(removal.listeningTests).toEqual([{ name: 'scripted', items: listeningTests[0].items }])
    expect(await bench.ask('project.info')).toMatchObject({ recordings: 0, inventories: [], listeningTests })
    expect((await bench.ask('project.verify')).findings).toEqual([])
    expect(await bench.ask('models.phrases', { name: 'tones' })).toMatchObject({ total: 0 })
    for (const [what, name] of [['model', 'tones'], ['voice', 'voice'], ['listening']])
      expect((await exported(what, name)).files).not.toEqual([])
  })
})

describe('from two speakers', () => {
  async function prepare() {
    for (const [index, speaker] of ['anna', 'boris'].entries()) {
      bench.scratch.vowel(`${speaker}/a.wav`, 150 + index)
      bench.scratch.write(`${speaker}/a.TextGrid`, textGrid({ words: ['ba'] }))
      await bench.import([speaker], { speaker, corpus: speaker })
    }
  }

  it('takes nothing on an unclear choice', async () => {
    await prepare()
    for (const [input, message] of [
      [{}, /name the recordings/],
      [{ recordings: ['a'] }, /Several recordings are named "a"/],
      [{ recordings: ['anna/a', 'b'] }, /no recording "b"/],
      [{ recordings: ['anna/a'], corpus: 'boris' }, /no recording "anna\/a"/],
      [{ recordings: [1], corpus: 'boris' }, /no recording "1"/],
      [{ speaker: ['clara'] }, /no speaker "clara"/],
      [{ speaker: ['anna'], corpus: 'boris' }, /no recording is of that/],
    ] as const)
      await expect(bench.ask('corpus.remove', input as never)).rejects.toThrow(message)
    expect(await names()).toEqual(['anna/a', 'boris/a'])
  })

  it('touches no file, and a recording that comes again inherits nothing', async () => {
    await prepare()
    await bench.ask('speaker.range', { speaker: 'boris', floor: 70, ceiling: 300 })
    await bench.ask('edit.review', { recording: 'boris/a', note: 'creaky' })
    const { recordings } = await bench.ask('corpus.remove', { recordings: ['a'], corpus: 'boris' })
    expect(await names()).toEqual(['anna/a'])
    expect(readdirSync(bench.scratch.path('boris')).sort()).toEqual(['a.TextGrid', 'a.wav'])

    await bench.import(['boris'], { speaker: 'boris' })
    const again = await bench.ask('corpus.overview')
    expect(again.recordings.map(({ id }) => id)).not.toContain(recordings[0].id)
    expect(again.speakers[1]).toMatchObject({ name: 'boris', rangeChosen: false })
    await expect(bench.ask('edit.undo', { recording: 'boris/a' })).rejects.toThrow(/nothing to undo/)
  })

  it('takes nothing that the backup lacks', async () => {
    await prepare()
    const stop = bench.backend.subscribe((event) => {
      if (event.type !== 'job' || english(event.job.stage) !== 'Checking the copy') return
      stop()
      void bench.ask('edit.review', { recording: 'anna/a', note: 'late' })
    })
    await expect(bench.ask('corpus.remove', { speaker: ['anna'] })).rejects.toThrow(/changed during the backup/)

    await bench.ask('project.close')
    rmSync(`${bench.project}-backups`, { recursive: true })
    bench.scratch.write('study.tonewright-backups', 'in the way')
    await expect(bench.ask('corpus.remove', { speaker: ['anna'] })).rejects.toThrow(/-backups: /)
    expect(await names()).toEqual(['anna/a', 'boris/a'])
  })
})

it('never lets a backup from before a removal go', () => {
  const backups = Array.from({ length: 30 }, () => ({ time: '2026-01-01T00:00:00Z', kind: 'before-removal' as const }))
  expect(surplusOf(backups)).toEqual([])
})
