/** The built command, run as scripts run it. */
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { afterAll, describe, expect, it, vi } from 'vitest'
import { releasedProject } from '../core/testing/released-project.ts'
import { Scratch, textGrid } from '../core/testing/scratch.ts'
import { encodeWav } from '../core/audio/encode-wav.ts'
import { installedPath } from '../core/installation.ts'
import { CALLS } from '../core/features/index.ts'
import { main } from './main.ts'

const BIN = installedPath('dist', 'tonewright.js')
const scratch = new Scratch()
const env = { ...process.env, TONEWRIGHT_HOME: scratch.path('home'), TONEWRIGHT_PNG_DPI: '48' }
const options = { cwd: scratch.root, env }
afterAll(() => scratch.remove())

const run = (...args: string[]) => spawnSync(process.execPath, [BIN, ...args], { ...options, encoding: 'utf8' })
function json(...args: string[]) {
  const { status, stdout, stderr } = run(...args, '--json')
  expect(status, stderr).toBe(0)
  return JSON.parse(stdout)
}

/** Without the cost of a new process, where the build is not what is tested. Paths must be absolute. */
async function runHere(...args: string[]) {
  const said = { stdout: '', stderr: '' }
  vi.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((said.stdout += text)))
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((said.stderr += text)))
  vi.spyOn(console, 'log').mockImplementation((text) => (said.stdout += text))
  vi.spyOn(console, 'error').mockImplementation((text) => (said.stderr += text))
  const status = await main(args).finally(() => vi.restoreAllMocks())
  return { status, ...said }
}

async function jsonHere(...args: string[]) {
  const { status, stdout, stderr } = await runHere(...args, '--json')
  expect(status, stderr).toBe(0)
  return JSON.parse(stdout)
}

describe('tonewright', () => {
  it('runs the main job, with the promised fields', async () => {
    scratch.speech('speech', 'ru_0001', 'ru_0004', 'ru_0011')
    expect(json('import', 'p.tonewright', 'speech', '--corpus', '2024', '--speaker', 'm1')).toMatchObject({
      imported: 3,
      skipped: [],
    })
    json('analyse', 'p.tonewright')
    expect(await jsonHere('info', scratch.path('p.tonewright'))).toMatchObject({
      recordings: 3,
      analysed: 3,
      syllables: 175,
      corpora: [{ name: '2024' }],
    })
    const learnt = json(
      'classes',
      'p.tonewright',
      '--name',
      '1',
      '--classes',
      '4',
      '--split',
      'all',
      '--criterion',
      'mrmse',
    )
    expect(learnt.history.map(({ classes }) => classes)).toEqual([1, 2, 4])
    json('export', 'p.tonewright', 'inventory', '--name', '1', '--out', 'out')
    const inventory = JSON.parse(readFileSync(scratch.path('out/inventory.json'), 'utf8'))
    expect(inventory.referenceHz).toBe(110)
    expect(Object.keys(inventory.classes[0])).toEqual(
      expect.arrayContaining(['id', 'name', 'count', 'meansCents', 'variances', 'transitions']),
    )
    const unit = JSON.parse(readFileSync(scratch.path('out/contours.jsonl'), 'utf8').split('\n')[0])
    expect(Object.keys(unit)).toEqual(
      expect.arrayContaining(['recording', 'start', 'end', 'label', 'set', 'class', 'cents']),
    )
  })

  it('trains and exports a model set, with the promised fields', () => {
    const project = releasedProject(scratch, 1)
    const { stdout } = run('train', project, ...'--name 1 --unit prosodic --folds 2 --mdl-factor 0.5'.split(' '))
    expect(stdout).toMatch(/on 2 folds by recording\n[^]*\nRMSE, predicted timing \(cents\) +\d/)
    json('export', project, 'model', '--name', '1', '--out', 'model')
    expect(JSON.parse(readFileSync(scratch.path('model/report.json'), 'utf8'))).toMatchObject({
      ...{ f0Leaves: expect.any(Number), rmseCents: expect.any(Number), correlation: expect.any(Number) },
      settings: { mdlFactor: 0.5 },
    })
  })

  it('writes the tables that the window saves, and names each file', async () => {
    const [project, out] = [scratch.path('tables.tonewright'), scratch.path('tables')]
    await jsonHere('import', project, installedPath('resources/demo/japanese-synthetic'))
    for (const command of ['analyse', 'draft']) await jsonHere(command, project)
    await jsonHere('train', project, '--name', 'm', '--unit', 'prosodic')
    await jsonHere('build-test', project, 'ab', 'original', 'corrected', '--items', '2')
    for (const [command, file, start] of [
      ['recordings', 'recordings.csv', /^recording,speaker,corpus,duration_s,.*,note\n.*,current,/],
      ['models', 'm-training.csv', /^item,value\nrecordings,\d/],
      [
        'worst-phrases --limit 0',
        'm-phrases-annotated.csv',
        /^recording,speaker,start,end,text,rmse_cents,baseline_rmse_cents\n./,
      ],
      ['model-tree', 'm-tree-3.csv', /^node,parent,question,words,answer,leaves,units,hz,.*\n0,,,,,\d/],
      ['model-timing', 'm-timing.csv', /^tone,predicts,depth,rule\n.+,presence,0,\w/],
      ['test-items', 'test-items.csv', /^item,recording,speaker,start,end\n1,.*\n2,/],
    ] as const) {
      const { status, stderr } = await runHere(...command.split(' '), project, '--out', out)
      expect([status, stderr]).toEqual([0, expect.stringContaining(`Wrote ${scratch.path('tables', file)}`)])
      expect(readFileSync(scratch.path('tables', file), 'utf8')).toMatch(start)
    }
  })

  it('runs the demo, in two processes at once and then again, and says where the inventory is', async () => {
    const both = [1, 2].map(() =>
      spawn(process.execPath, [BIN, 'demo', '--out', 'demo'], { ...options, stdio: 'ignore' }),
    )
    expect((await Promise.all(both.map((child) => once(child, 'exit')))).map(([status]) => status)).toEqual([0, 0])
    const { status, stdout } = run('demo', '--out', 'demo')
    expect([status, json('info', 'demo/demo.tonewright').recordings]).toEqual([0, 27])
    expect(JSON.parse(readFileSync(/inventory is in (.*)/.exec(stdout)[1], 'utf8')).classes.length).toBeGreaterThan(4)
  }, 120_000)

  it('names a file that is in the way, writes the rest and fails, until --replace', () => {
    for (const name of ['a', 'b']) scratch.vowel(`takes/${name}.wav`)
    const mine = scratch.write('tracks/a.f0.csv', 'mine')
    const { status, stdout, stderr } = run('track', 'takes', '--out', 'tracks', '--json')
    expect([status, readFileSync(mine, 'utf8')]).toEqual([1, 'mine'])
    expect(JSON.parse(stdout)).toMatchObject({ tracked: 1, blocked: [{ path: mine, replaceable: true }] })
    expect(stderr).toMatch(/a\.f0\.csv: Tonewright has no record.*add --replace/s)
    expect(json('track', 'takes', '--out', 'tracks', '--replace')).toMatchObject({ tracked: 2, blocked: [] })
  })

  it('inspects audio and labels', async () => {
    expect(await jsonHere('inspect', scratch.vowel('a.wav'))).toMatchObject({
      kind: 'audio',
      sampleRate: 16000,
      channels: 1,
      samples: 9600,
    })
    expect((await jsonHere('inspect', scratch.write('a.TextGrid', textGrid({ w: ['', 'b'] })))).tiers).toEqual([
      {
        name: 'w',
        type: 'interval',
        items: [
          { start: 0, end: 0.3, text: '' },
          { start: 0.3, end: 0.6, text: 'b' },
        ],
      },
    ])
    expect((await jsonHere('inspect', scratch.write('a.tone', '#\n0.25 115 H-\n'))).tiers[0].items).toEqual([
      { time: 0.25, text: 'H-' },
    ])
  })

  it('tracks the good files, names the bad one and fails', () => {
    scratch.vowel('mixed/good.wav', 180)
    scratch.write('mixed/bad.wav', 'not audio')
    const { status, stderr } = run('track', 'mixed', '--out', 'tracks', '--floor', '75')
    expect([status, stderr]).toEqual([1, expect.stringMatching(/Failed: .*bad\.wav: \w/)])
    const [time, hz, voiced, frameClass] = readFileSync(scratch.path('tracks/good.f0.csv'), 'utf8')
      .split('\n')[61]
      .split(',')
    expect([Number(time), Math.round(Number(hz)), voiced, frameClass]).toEqual([0.3, 180, '1', 'voiced'])
  })

  it.each([
    [2, 'nonsense', run],
    [2, 'classes p.tonewright', runHere],
    [2, 'classes p.tonewright --name x --classes many', runHere],
    [2, 'track a.wav --out o --floor 300 --ceiling 100', runHere],
    [1, 'info absent.tonewright', run],
    [1, 'inspect absent.wav', runHere],
  ])('exits with %i and one JSON value for: %s', async (expected, line, runner) => {
    const { status, stdout, stderr } = await runner(...line.split(' '), '--json')
    expect([status, JSON.parse(stdout)]).toEqual([expected, { error: expect.any(String) }])
    expect(stderr).not.toMatch(/\n\s+at |internal error/)
  })

  it('has help for every command', async () => {
    for (const name of [...Object.values(CALLS).flatMap((call) => call.command?.name ?? []), 'serve'])
      expect(await runHere(name, '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--json') })
  })

  it('previews a removal, makes it and says where the backup is', async () => {
    const project = releasedProject(scratch, 5)
    const remove = async (...flags) => (await runHere('remove', project, 'synthetic-ame', ...flags)).stdout
    expect(await remove('--preview')).toMatch(
      /^Would remove 1 recording, .* 30 corrected frames[^]*Inventory tree loses/,
    )
    expect(existsSync(/kept in (.*)/.exec(await remove())[1])).toBe(true)
    expect((await jsonHere('info', project)).recordings).toBe(5)
  })

  it.skipIf(process.platform === 'win32')('cancels on Ctrl+C and leaves the project whole', async () => {
    // Ten minutes that are quick to import and slow to analyse.
    const tone = new Float32Array(8000 * 600).map((_, sample) => (sample % 50) / 100)
    json('import', 'q.tonewright', scratch.write('long/a.wav', encodeWav(tone, 8000)))
    const child = spawn(process.execPath, [BIN, 'analyse', 'q.tonewright'], options)
    let said = ''
    child.stderr.on('data', (text) => (said += text)).once('data', () => child.kill('SIGINT'))
    expect(await once(child, 'close')).toEqual([1, null])
    expect(said).toContain('Cancelled')
    const { recordings, analysed } = await jsonHere('info', scratch.path('q.tonewright'))
    expect(analysed).toBeLessThan(recordings)
  })
})
