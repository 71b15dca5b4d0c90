import { truncateSync } from 'node:fs'
import { expect, it } from 'vitest'
import { createBackend } from '../core/backend.ts'
import { unwrap } from '../core/errors.ts'
import { describeWindow } from './window-suite.ts'

describeWindow('the backups', (fixture) => {
  it('are offered for an emptied project, and say which work a restore sets aside', async () => {
    const { scratch } = fixture
    const project = scratch.path('study.tonewright')
    scratch.vowel('speech/a.wav')
    const backend = createBackend({ threads: 1 })
    unwrap(await backend.call('corpus.import', { project, paths: [scratch.path('speech')] }))
    const { name } = unwrap(await backend.call('backup.make', { project })) as { name: string }
    unwrap(await backend.call('edit.review', { project, recording: 'a', note: 'one way' }))
    unwrap(await backend.call('backup.restore', { project, backup: name }))
    unwrap(await backend.call('edit.review', { project, recording: 'a', note: 'another way' }))
    unwrap(await backend.call('backup.make', { project }))
    await backend.close()
    truncateSync(project, 0)

    const { page, answerWith } = await fixture.open()
    await answerWith(project, () => page.getByRole('button', { name: /^Open a project/ }).click())
    expect(await page.getByRole('alert').innerText()).toContain('restore a backup')
    await page.getByRole('radio').first().check()
    await page.getByRole('button', { name: 'Restore' }).click()
    await page.getByRole('button', { name: 'Project', exact: true }).click()
    await page.getByRole('menuitem', { name: 'Backups' }).click()
    await page.getByRole('row', { name: 'Before a restore' }).getByRole('radio').check()
    expect(await page.getByText('This backup lacks').innerText()).toContain('has now: 1 edit.')
  })
})
