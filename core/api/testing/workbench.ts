import { afterAll, afterEach, beforeEach } from 'vitest'
import { unwrap } from '../../errors.ts'
import { createBackend } from '../backend.ts'
import type { CallName, InputOf, OutputOf } from '../contract.ts'
import { Scratch } from './scratch.ts'

/** One backend for a test file, and a new folder and project path for each test. */
export function workbench() {
  const bench = {
    backend: createBackend({ threads: 2 }),
    scratch: undefined as unknown as Scratch,
    project: '',
    async ask<Name extends CallName>(name: Name, input: Partial<InputOf<Name>> = {}) {
      return unwrap(await bench.backend.call(name, { project: bench.project, ...input })) as OutputOf<Name>
    },
    /** Imports the given folders of the scratch folder. */
    import: (folders: string[], options: Partial<InputOf<'corpus.import'>> = {}) =>
      bench.ask('corpus.import', { paths: folders.map((folder) => bench.scratch.path(folder)), ...options }),
    async recording(name: string) {
      const { recordings } = await bench.ask('corpus.overview')
      return bench.ask('recording.get', { recording: recordings.find((row) => row.name === name)?.id })
    },
    /** Cancels the next job as soon as it reports `stage`. */
    cancelAt(stage: string) {
      const stop = bench.backend.subscribe((event) => {
        if (event.type !== 'job' || event.job.stage !== stage) return
        stop()
        void bench.backend.call('jobs.cancel', { id: event.job.id })
      })
    },
  }
  beforeEach(() => {
    bench.scratch = new Scratch()
    bench.project = bench.scratch.path('study.tonewright')
    process.env.TONEWRIGHT_HOME = bench.scratch.path('home')
  })
  afterEach(async () => {
    await bench.ask('project.close')
    bench.scratch.remove()
  })
  afterAll(() => bench.backend.close())
  return bench
}
