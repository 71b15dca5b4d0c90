import assert from 'node:assert/strict'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { CallName, Connection, InputOf, OutputOf } from '../../core/contract.ts'
import { unwrap } from '../../core/errors.ts'
import { installedPath } from '../../core/installation.ts'
import { checkAligning } from './spoken-texts.ts'

const CLASSES = 6
const COMPRESSED = ['mp3/synthetic-mpeg1-constant-mono.mp3', 'ogg/synthetic-vorbis.ogg', 'ogg/synthetic.opus']

/** Does, through `send`, work that needs each thread, kernel, addon, decoder and resource. It writes in `folder`. */
export async function runMainJob(send: Connection['call'], folder: string): Promise<void> {
  async function call<Name extends CallName>(name: Name, input: InputOf<Name>): Promise<OutputOf<Name>> {
    const output = unwrap(await send(name, input)) as OutputOf<Name>
    console.log(`  ${name}`)
    return output
  }

  const { project } = await call('demo.open', {})
  const demo = await call('project.info', { project })
  assert(demo.recordings > 0 && demo.analysed === demo.recordings, 'The demo’s FLAC files were not all analysed.')

  await call('classes.learn', { project, name: 'classes', classes: CLASSES })
  const { files } = await call('project.export', { project, what: 'inventory', out: join(folder, 'inventory') })
  assert.equal(JSON.parse(readFileSync(files[0], 'utf8')).classes.length, CLASSES)
  const figure = files.find((file) => file.endsWith('.png'))
  assert(figure && readFileSync(figure).toString('latin1', 1, 4) === 'PNG', 'The export has no PNG figure.')

  await call('labels.check', { project })
  await call('models.train', { project, name: 'phones', unit: 'phone', iterations: 1 })
  const model = await call('project.export', { project, what: 'model', out: join(folder, 'model') })
  assert(model.files.length > 0, 'No model was exported.')

  const { file } = await call('project.pack', { project, out: join(folder, 'pack') })
  assert((await call('project.unpack', { file })).files > demo.recordings, 'The pack lacks files.')

  await checkAligning(folder, async (corpus, project, language) => {
    await call('corpus.import', { project, paths: [corpus] })
    return call('align.run', { project, language, force: true })
  })

  const compressed = { project: join(folder, 'compressed.tonewright') }
  COMPRESSED.forEach((file, index) =>
    cpSync(
      installedPath('core', 'audio', 'testing', file),
      join(folder, 'audio', `${index}.${file.split('.').at(-1)}`),
    ),
  )
  await call('corpus.import', { ...compressed, paths: [join(folder, 'audio')] })
  const { analysed, failed } = await call('corpus.analyse', compressed)
  assert.deepEqual({ analysed, failed }, { analysed: COMPRESSED.length, failed: [] })
}
