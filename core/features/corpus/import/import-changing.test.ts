import { appendFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { textGrid } from '../../../testing/scratch.ts'
import { workbench } from '../../../testing/workbench.ts'
import { english } from '../../../output/message.ts'

const bench = workbench()
const label = (word) => bench.scratch.write('c/b.TextGrid', textGrid({ words: [word] }))

function importWhile(change) {
  for (const name of ['a', 'b']) bench.scratch.vowel(`c/${name}.wav`)
  label('first')
  const stop = bench.backend.subscribe((event) => {
    if (event.type !== 'job' || english(event.job.stage) !== 'Storing') return
    stop()
    change()
  })
  return bench.import(['c'])
}

it('stores labels as they were read, and notices the change next time', async () => {
  await importWhile(() => label('second'))
  expect((await bench.recording('b')).tiers[0].items[0].text).toBe('first')
  const { skipped } = await bench.import(['c'])
  expect(skipped.find(({ path }) => path.endsWith('b.TextGrid'))?.reason).toMatch(/has changed since/)
})

it('stores nothing if audio has changed since it was read', async () => {
  const changed = importWhile(() => appendFileSync(bench.scratch.path('c/b.wav'), 'more'))
  await expect(changed).rejects.toThrow(/^Nothing was imported: .*b\.wav changed during the import/)
  expect((await bench.import(['c'])).imported).toBe(2)
})
