import { afterEach, beforeAll, beforeEach, describe, expect } from 'vitest'
import { Scratch } from '../core/testing/scratch.ts'
import { canLaunch, holdBrowser, launch, usesBrowser, type RunningApp } from './launch.ts'

export interface WindowFixture {
  scratch: Scratch
  open(project?: string): Promise<RunningApp>
}

/** Tests that need a window. With nothing to show one in they are skipped, except under CI, where they fail. */
export function describeWindow(name: string, tests: (fixture: WindowFixture) => void): void {
  const skips = !canLaunch && !process.env.CI
  if (skips) process.stderr.write(`Browser tests skipped (${name}): neither Electron nor Chromium is installed.\n`)
  describe.skipIf(skips)(name, () => {
    let apps: RunningApp[] = []
    const fixture = {
      scratch: undefined as unknown as Scratch,
      async open(project?: string) {
        apps.push(await launch({ home: fixture.scratch.path('home'), project }))
        return apps[apps.length - 1]
      },
    }
    if (usesBrowser) beforeAll(async () => (await holdBrowser()).release)
    beforeEach(() => {
      apps = []
      fixture.scratch = new Scratch()
    })
    afterEach(async () => {
      const errors = apps.flatMap((app) => app.errors)
      for (const app of apps) await app.kill()
      fixture.scratch.remove()
      expect(errors).toEqual([])
    })
    tests(fixture)
  })
}
