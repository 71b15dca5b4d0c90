/** The process is killed outright, at seeded moments. TONEWRIGHT_KILLS asks for more kills of each command. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, rmSync, watch } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import Sqlite from 'better-sqlite3'
import { build } from 'vite'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import { Scratch } from '../core/testing/scratch.ts'
import { installedPath } from '../core/installation.ts'
import { seededRandom } from '../core/methods/numerics/random.ts'

const EDITING_KILLS = 100
const COMMAND_KILLS = Number(process.env.TONEWRIGHT_KILLS ?? 1)

const scratch = new Scratch()
afterAll(() => scratch.remove())
const random = seededRandom(1)
const options = { cwd: scratch.root, env: { ...process.env, TONEWRIGHT_HOME: scratch.path('home') } }
const start = (...args) =>
  spawn(process.execPath, [installedPath('dist', 'tonewright.js'), ...args], { ...options, stdio: 'ignore' })
const run = async (...args) => expect((await once(start(...args), 'exit'))[0]).toBe(0)

/** Opening rolls back whatever was left half done. */
function inspect(name, look) {
  const database = new Sqlite(scratch.path(name))
  try {
    expect([database.pragma('integrity_check', { simple: true }), database.pragma('foreign_key_check')]).toEqual([
      'ok',
      [],
    ])
    return look(database)
  } finally {
    database.close()
  }
}

/** Without the times of day, and without the ids that follow the order in which threads finish. */
const RESULTS = [
  'SELECT name, audio_hash, samples FROM recordings ORDER BY id',
  'SELECT name, estimated_floor_hz, estimated_ceiling_hz FROM speakers ORDER BY id',
  'SELECT recording_id, name, start_s, end_s, text FROM items JOIN tiers t ON t.id = tier_id ORDER BY 1, 2, 3, items.id',
  'SELECT recording_id, settings, hex(f0_hz), hex(classes) FROM tracks ORDER BY 1',
  'SELECT * FROM corrections',
  'SELECT changes FROM history ORDER BY id',
  'SELECT name, parameters FROM model_sets',
  'PRAGMA user_version',
]
const resultsOf = (name) => inspect(name, (database) => RESULTS.map((query) => database.prepare(query).raw().all()))

function copy(from, to) {
  for (const suffix of ['', '-journal']) rmSync(scratch.path(to + suffix), { force: true })
  if (existsSync(scratch.path(from))) cpSync(scratch.path(from), scratch.path(to))
}

scratch.speech('speech', 'ru_0002', 'ru_0003')
cpSync(installedPath('core/project/fixtures/format-1.tonewright'), scratch.path('old'))

describe('a command that is killed', () => {
  it.each([
    ['import', 'absent', 'imported', ['speech']],
    ['analyse', 'imported', 'analysed', []],
    ['train', 'analysed', 'trained', ['--name', 'phones', '--unit', 'phone', '--iterations', '1']],
    ['info', 'old', 'migrated', []],
  ])(
    'in %s leaves the project whole, and gives the same result when run again (%s to %s)',
    async (command, before, after, args) => {
      copy(before, after)
      const began = performance.now()
      await run(command, after, ...args)
      const milliseconds = performance.now() - began

      for (let kill = 0; kill < COMMAND_KILLS; kill++) {
        copy(before, 'victim')
        const child = start(command, 'victim', ...args)
        const ended = once(child, 'exit')
        // Every other kill waits for a transaction, which chance would seldom hit.
        const watcher = watch(
          scratch.root,
          (_, name) => kill % 2 === 0 && name === 'victim-journal' && random() < 0.6 && child.kill('SIGKILL'),
        )
        await Promise.race([ended, setTimeout(milliseconds * (kill % 2 === 0 ? 1 : 0.4 + 0.6 * random()))])
        child.kill('SIGKILL')
        await ended
        watcher.close()
        await run(command, 'victim', ...args)
        expect(resultsOf('victim')).toEqual(resultsOf(after))
      }
    },
  )
})

it('leaves a project as it was or wholly merged when a merge is killed', async () => {
  for (const name of ['own', 'other']) copy('old', name)
  await run(
    'set-attributes',
    'other',
    'style=read',
    '--speaker',
    inspect('other', (it) => it.prepare('SELECT name FROM speakers').pluck().get()),
  )
  await run('add-tier', 'other', 'remarks', '--labeller', 'second')
  await run('add-tier', 'own', 'creak', '--labeller', 'lead')
  const stateOf = (name) => [
    resultsOf(name),
    inspect(name, (database) =>
      ['SELECT uid FROM revisions ORDER BY 1', 'SELECT * FROM speaker_attributes'].map((it) =>
        database.prepare(it).all(),
      ),
    ),
  ]
  copy('own', 'merged')
  const began = performance.now()
  await run('merge', 'merged', 'other')
  const milliseconds = performance.now() - began
  const [before, after] = ['own', 'merged'].map(stateOf)
  expect(after).not.toEqual(before)

  for (let kill = 0; kill < COMMAND_KILLS; kill++) {
    copy('own', 'victim')
    const child = start('merge', 'victim', 'other')
    const ended = once(child, 'exit')
    const killSoon = () => setTimeout(kill === 0 ? 0 : 60 * random()).then(() => child.kill('SIGKILL'))
    const watcher = watch(scratch.root, (_, name) => kill % 2 === 0 && name === 'victim-journal' && killSoon())
    await Promise.race([
      ended,
      setTimeout(milliseconds * (kill % 2 === 0 ? 10 : 0.4 + 0.6 * random()), 0, { ref: false }),
    ])
    child.kill('SIGKILL')
    await ended
    watcher.close()
    expect([before, after]).toContainEqual(stateOf('victim'))
    await run('merge', 'victim', 'other')
    expect(stateOf('victim')).toEqual(after)
  }
})

it(`loses no acknowledged edit in ${EDITING_KILLS} kills`, async () => {
  // Bundled, it starts in a tenth of the time.
  const outDir = installedPath('dist')
  const input = { 'endless-editor': installedPath('e2e/testing/endless-editor.ts') }
  await build({
    configFile: false,
    logLevel: 'silent',
    ssr: { noExternal: ['zod'] },
    build: { ssr: true, outDir, emptyOutDir: false, rolldownOptions: { input } },
  })
  const editor = installedPath('dist', 'endless-editor.js')
  onTestFinished(() => rmSync(editor))

  copy('old', 'edited')
  await run('info', 'edited')
  const target = inspect('edited', (database) =>
    database
      .prepare(
        `INSERT INTO tiers (recording_id, position, name, type, hidden) VALUES (1, 99, 'points', 'point', 0) RETURNING recording_id, id`,
      )
      .raw()
      .get(),
  )
  const entries = (database) => database.prepare("SELECT count(*) FROM history WHERE labeller = 'script'").pluck().get()
  let interrupted = 0
  for (let kill = 0; kill < EDITING_KILLS; kill++) {
    const child = spawn(process.execPath, [editor, 'edited', ...target.map(String)], options)
    let printed = ''
    child.stdout.on('data', (chunk) => (printed += chunk))
    const closed = once(child, 'close')
    await Promise.race([once(child.stdout, 'data'), closed])
    await setTimeout(10 * random())
    child.kill('SIGKILL')
    expect((await closed)[1]).toBe('SIGKILL')
    interrupted += Number(existsSync(scratch.path('edited-journal')))

    const acknowledged = Number(printed.trim().split('\n').at(-1))
    inspect('edited', (database) => {
      const texts = database.prepare('SELECT text FROM items WHERE tier_id = ? ORDER BY start_s').pluck().all(target[1])
      expect(texts.length - acknowledged).toBeOneOf([0, 1])
      expect(texts).toEqual(Array.from({ length: entries(database) }, (_, index) => String(index + 1)))
    })
  }
  expect(interrupted).toBeGreaterThan(0)
})

describe('creating a project', () => {
  it('leaves no blank file when it is killed, and lets two commands do it at once', async () => {
    scratch.vowel('creating/speech/a.wav')
    const folder = scratch.path('creating')
    const killed = start('import', 'creating/new.tonewright', 'creating/speech')
    const watcher = watch(folder, () => killed.kill('SIGKILL'))
    await once(killed, 'exit')
    watcher.close()
    if (existsSync(`${folder}/new.tonewright`)) await run('info', 'creating/new.tonewright')

    rmSync(`${folder}/new.tonewright`, { force: true })
    scratch.vowel('creating/more/b.wav', 200)
    await Promise.all(['speech', 'more'].map((name) => run('import', 'creating/new.tonewright', `creating/${name}`)))
    const count = (database) => database.prepare('SELECT count(*) FROM recordings').pluck().get()
    expect(inspect('creating/new.tonewright', count)).toBe(2)
  })
})
