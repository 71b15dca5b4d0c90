import { existsSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { createBackend } from '../core/backend.ts'
import { textGrid } from '../core/testing/scratch.ts'
import { describeWindow } from './window-suite.ts'

describeWindow('files in the way of an export', (fixture) => {
  it('are kept on Cancel, passed by with a new folder beside theirs, or replaced unless they are originals', async () => {
    const { scratch } = fixture
    for (const name of ['a', 'b', 'c']) scratch.vowel(`audio/${name}.wav`)
    const grid = textGrid({ words: ['one'] })
    for (const name of ['grids/a', 'audio/b', 'audio/c']) scratch.write(`${name}.TextGrid`, grid)
    const project = scratch.path('study.tonewright')
    process.env.TONEWRIGHT_HOME = scratch.path('home')
    const backend = createBackend({ threads: 1 })
    await backend.call('corpus.import', { project, paths: [scratch.path('audio'), scratch.path('grids')] })
    await backend.close()
    scratch.write('grids/b.TextGrid', 'mine')
    const textOf = (name: string): string => readFileSync(scratch.path(`${name}.TextGrid`), 'utf8')

    const { page, answerWith } = await fixture.open(project)
    async function exportAnd(answer: string): Promise<void> {
      await page.getByRole('button', { name: 'Export', exact: true }).click()
      await answerWith(scratch.path('grids'), () => page.getByRole('menuitem', { name: 'Export TextGrids' }).click())
      const dialog = page.getByRole('dialog', { name: '2 files exist already' })
      await dialog.getByText('even with Replace: a.TextGrid').waitFor()
      await dialog.getByRole('button', { name: answer, exact: true }).click()
    }
    await exportAnd('Cancel')
    await exportAnd('Use a new folder')
    await page.getByText(`Wrote 3 files to ${scratch.path('grids-2')}`).waitFor()
    expect([textOf('grids/b'), existsSync(scratch.path('grids/c.TextGrid'))]).toEqual(['mine', false])
    await exportAnd('Replace')
    await page.getByText('Not written: a.TextGrid').waitFor()
    expect([textOf('grids/a'), textOf('grids/b')]).toEqual([grid, textOf('grids-2/b')])
  })
})
