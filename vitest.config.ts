import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // Window tests wait much of their time, so two cores have room for three files.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    // Worker threads run from source, and would each strip its types again.
    env: { NODE_COMPILE_CACHE: join(import.meta.dirname, 'node_modules', '.cache', 'node') },
    clearMocks: false,
    testTimeout: 180_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000 } },
    projects: [
      { extends: true, test: { name: 'hosts', include: ['{cli,electron,e2e}/**/*.test.ts'] } },
      // These mock no module, so files can share a process and what it has loaded.
      { extends: true, test: { name: 'units', include: ['{core,renderer,build}/**/*.test.ts'], isolate: false } },
    ],
  },
})
