import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{core,cli,electron,renderer,build,e2e}/**/*.test.ts'],
    clearMocks: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000 } },
  },
})
