import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()

it('carries on after being stopped, imports once for two requests, and then leaves the user’s changes', async () => {
  for (const stage of ['Reading files', 'Tracking F0']) {
    bench.cancelAt(stage)
    await expect(bench.ask('demo.open')).rejects.toThrow('carries on')
  }
  const [{ project }] = await Promise.all([bench.ask('demo.open'), bench.ask('demo.open')])
  bench.project = project
  expect(await bench.ask('project.info')).toMatchObject({ recordings: 33, analysed: 33 })

  const { recordings } = await bench.ask('corpus.overview')
  await bench.ask('corpus.remove', { recordings: [recordings[0].name] })
  const edited = bench.scratch.write('home/demo/corpus/NOTICE', 'edited')
  await bench.ask('demo.open')
  expect([(await bench.ask('project.info')).recordings, readFileSync(edited, 'utf8')]).toEqual([32, 'edited'])
}, 120_000)
