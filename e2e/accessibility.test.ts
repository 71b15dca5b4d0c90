import { expect, it } from 'vitest'
import { releasedProject } from '../core/testing/released-project.ts'
import { axeFindings, hasLostFocus } from './inspection.ts'
import { fullStops } from './stops.ts'
import { Tour, type Look } from './tour.ts'
import { describeWindow } from './window-suite.ts'

const LOOKS: Look[] = [
  { language: 'en', theme: 'light' },
  { language: 'ja', theme: 'dark' },
]

describeWindow('accessibility', (fixture) => {
  it('reaches each main state by keyboard, keeps the focus, and has no serious finding from axe', async () => {
    const project = releasedProject(fixture.scratch, 5)
    const { page } = await fixture.open(project)
    await page.getByRole('table').waitFor()
    const tour = new Tour(page)
    const stops = fullStops(project).filter(({ isMain }) => isMain)
    const faults = []
    const views = [...new Set(stops.map(({ view }) => view))]
    for (const stop of stops) {
      await tour.wear(LOOKS[views.indexOf(stop.view) % LOOKS.length])
      const findings = await tour.visit(stop, () => axeFindings(page, stop.news))
      for (const { kind, rule, element } of findings)
        if (kind === 'serious' || kind === 'critical') faults.push(`${stop.name}: ${rule}: ${element}`)
      if (stop.leave) await expect.poll(() => hasLostFocus(page), { message: `focus after ${stop.name}` }).toBe(false)
    }
    expect(faults).toEqual([])
  })
})
