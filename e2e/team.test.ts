import { expect, it } from 'vitest'
import { createBackend } from '../core/backend.ts'
import { unwrap } from '../core/errors.ts'
import { describeWindow } from './window-suite.ts'

describeWindow('a team', (fixture) => {
  it('is asked for a name once, deals the work, and merges it back after a preview', async () => {
    const { scratch } = fixture
    const project = scratch.path('study.tonewright')
    for (const [at, name] of ['a', 'b'].entries()) scratch.vowel(`speech/${name}.wav`, 120 + 10 * at)
    const backend = createBackend({ threads: 1 })
    const ask = async (name, input) => unwrap(await backend.call(name, input)) as { project: string }
    await ask('corpus.import', { project, paths: [scratch.path('speech')] })
    await ask('edit.review', { project, recording: 'a', note: 'creak', labeller: 'lead' })

    const { page, answerWith } = await fixture.open(project)
    const button = (name) => page.getByRole('button', { name, exact: true })
    const choose = async (name) => {
      await button('Team').click()
      await page.getByRole('menuitem', { name }).click()
    }
    await choose('Share with labellers')
    await page.getByLabel('Your name').fill('  ')
    await button('Use this name').click()
    expect(await page.locator('dialog input:invalid').getAttribute('title')).toBe('A name needs more than spaces.')
    await page.getByLabel('Your name').fill('lead')
    await button('Use this name').click()
    await page.getByLabel('Labellers').fill('first, second')
    await page.getByLabel('Overlap').fill('100')
    await answerWith(scratch.root, () => button('Make the packs…').click())
    await button('second 0 of 2 done').waitFor()

    const share = await ask('project.unpack', { file: scratch.path('study-second.zip') })
    await ask('edit.review', { project: share.project, recording: 'a', status: 'done', note: 'laughter' })
    await backend.close()
    await answerWith(share.project, () => choose('Merge a colleague'))
    await page.getByText('made 1 edit in 1 recording').waitFor()
    await button('Merge').click()
    await button('second 1 of 2 done').waitFor()
    expect(await page.getByRole('cell', { name: 'first, second (done)' }).count()).toBe(1)
    await button('Show what both sides changed').click()
    await button('Keep').click()
    await page.getByText('No merge has left a difference open.').waitFor()
  })
})
