/** Builds dist/: the kernels, the command, Electron's scripts, the worker threads and the window. */
import { createHash } from 'node:crypto'
import { chmodSync, existsSync, globSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import vue from '@vitejs/plugin-vue'
import { build, type InlineConfig } from 'vite'
import { installedPath } from '../core/installation.ts'
import { compileKernels } from './compile-kernels.ts'

const STAMP = installedPath('dist', '.built')
const SOURCES = ['{build,cli,core,electron,renderer,resources/weights}/**', 'package-lock.json']
const COMMON: InlineConfig = { configFile: false, logLevel: 'warn', publicDir: false }

/** Every chunk lies directly in dist/, which `installedPath` relies on. */
function bundleForNode(entries: Record<string, string>, format: 'es' | 'cjs'): Promise<unknown> {
  const extension = format === 'es' ? 'js' : 'cjs'
  return build({
    ...COMMON,
    root: installedPath(),
    // Every command loads these, and as hundreds of files they take longer than most commands do.
    ssr: { noExternal: ['zod', 'commander', 'cli-progress'] },
    build: {
      ssr: true,
      target: 'node22',
      emptyOutDir: false,
      rolldownOptions: {
        input: entries,
        external: ['electron'],
        output: { format, entryFileNames: `[name].${extension}`, chunkFileNames: `chunk-[name].${extension}` },
      },
    },
  })
}

function digestOfSources(): string {
  const hash = createHash('sha256')
  for (const path of globSync(SOURCES, { cwd: installedPath() }).sort()) {
    if (statSync(installedPath(path)).isFile()) hash.update(path).update(readFileSync(installedPath(path)))
  }
  return hash.digest('hex')
}

const digest = digestOfSources()
const isUpToDate = existsSync(STAMP) && readFileSync(STAMP, 'utf8') === digest
if (process.argv.includes('--if-changed') && isUpToDate) process.exit(0)
rmSync(STAMP, { force: true })
for (const bundle of globSync('*.{js,cjs}', { cwd: installedPath('dist') })) rmSync(installedPath('dist', bundle))
await compileKernels()
await bundleForNode(
  {
    tonewright: 'cli/tonewright.ts',
    electron: 'electron/main.ts',
    'backend-worker': 'core/api/backend-worker.ts',
    'task-worker': 'core/jobs/task-worker.ts',
  },
  'es',
)
// A sandboxed preload script must be one CommonJS file.
await bundleForNode({ preload: 'electron/preload.ts' }, 'cjs')
chmodSync(installedPath('dist', 'tonewright.js'), 0o755)
await build({
  ...COMMON,
  root: installedPath('renderer'),
  base: './',
  plugins: [vue()],
  define: { __VUE_OPTIONS_API__: false, __VUE_I18N_LEGACY_API__: false },
  build: {
    outDir: installedPath('dist', 'renderer'),
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2000,
  },
})
writeFileSync(STAMP, digest)
