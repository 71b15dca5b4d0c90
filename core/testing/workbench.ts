import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { afterAll, afterEach, beforeEach } from 'vitest'
import { createBackend } from '../backend.ts'
import type { CallName, InputOf, OutputOf } from '../contract.ts'
import { unwrap } from '../errors.ts'
import { inEnglish } from '../output/message.ts'
import type { WritingInput, WritingReport } from '../runtime/run-with-writer.ts'
import { WorkerPool } from '../runtime/worker-pool.ts'
import { Scratch } from './scratch.ts'

/** For all the test files of a process: a thread costs more to start and warm up than most tests do to run. */
const pool = new WorkerPool(2)

/** The files of each analysed corpus, by its description. */
const analysedFiles = new Map<string, [name: string, content: Buffer][]>()

/** One backend for a test file, and a new folder and project path for each test. */
export function workbench() {
  const bench = {
    backend: createBackend({ pool }),
    scratch: undefined as unknown as Scratch,
    project: '',
    async ask<Name extends CallName>(name: Name, input: Partial<InputOf<Name>> & WritingInput = {}) {
      const output = unwrap(await bench.backend.call(name, { project: bench.project, ...input }))
      return inEnglish(output as OutputOf<Name> & Partial<WritingReport>)
    },
    /** Imports the given folders of the scratch folder. */
    import: (folders: string[], options: Partial<InputOf<'corpus.import'>> = {}) =>
      bench.ask('corpus.import', { paths: folders.map((folder) => bench.scratch.path(folder)), ...options }),
    /**
     * Begins a test with the demo's speech in `c/SPEAKER/`, imported and analysed. The work is done once in a process,
     * and later tests get a copy.
     */
    async analysedSpeech(speakers: Record<string, string[]>) {
      const [{ scratch }, key] = [bench, JSON.stringify(speakers)]
      const known = analysedFiles.get(key)
      if (known) return known.forEach((file) => scratch.write(...file))
      for (const [speaker, names] of Object.entries(speakers)) scratch.speech(`c/${speaker}`, ...names)
      await bench.import(['c'])
      await bench.ask('corpus.analyse')
      const speech = readdirSync(scratch.path('c'), { recursive: true, withFileTypes: true }).filter((it) =>
        it.isFile(),
      )
      const paths = [bench.project, ...speech.map(({ parentPath, name }) => join(parentPath, name))]
      analysedFiles.set(
        key,
        paths.map((path) => [relative(scratch.root, path), readFileSync(path)]),
      )
    },
    async recording(name: string) {
      const { recordings } = await bench.ask('corpus.overview')
      return bench.ask('recording.get', { recording: recordings.find((row) => row.name === name)?.id })
    },
    /** Cancels the next job as soon as it reports `stage`. */
    cancelAt(stage: string) {
      const stop = bench.backend.subscribe((event) => {
        if (event.type !== 'job' || inEnglish(event.job.stage) !== stage) return
        stop()
        void bench.backend.call('jobs.cancel', { id: event.job.id })
      })
    },
  }
  beforeEach(() => {
    bench.scratch = new Scratch()
    bench.project = bench.scratch.path('study.tonewright')
    process.env.TONEWRIGHT_HOME = bench.scratch.path('home')
    // A figure at print resolution takes a second to draw.
    process.env.TONEWRIGHT_PNG_DPI = '48'
  })
  afterEach(async () => {
    await bench.ask('project.close')
    bench.scratch.remove()
  })
  afterAll(() => bench.backend.close())
  return bench
}
