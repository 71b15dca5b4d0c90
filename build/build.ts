/** Builds dist/: the kernels, the command, Electron's scripts, the worker threads and the window. */
import { createHash } from 'node:crypto'
import { chmodSync, cpSync, existsSync, globSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build, type InlineConfig, type Plugin } from 'vite'
import { installedPath } from '../core/installation.ts'
import { compileKernels } from './compile-kernels.ts'
import { writeLicences } from './write-licences.ts'

const STAMP = installedPath('dist', '.built')
const SOURCES = ['{build,cli,core,electron,renderer,resources/weights}/**', 'package-lock.json']
const FIGURE_FONTS =
  'node_modules/@expo-google-fonts/{noto-sans/{400Regular,400Regular_Italic,700Bold},noto-sans-sc/400Regular}/*.ttf'
const PAGE_NOTICE =
  '/*! Made with Tonewright (MIT). Holds Vue (MIT, Yuxi (Evan) You), VueUse (MIT, Anthony Fu) and Lucide (ISC, Lucide Contributors). */'
const COMMON: InlineConfig = { configFile: false, logLevel: 'warn', publicDir: false }

const bundledFiles: string[] = []

/** Notes each module and asset that ends up in a bundle. */
const noteBundledFiles = (root: string): Plugin => ({
  name: 'note-bundled-files',
  generateBundle(_, bundle) {
    for (const output of Object.values(bundle)) {
      const sources = output.type === 'chunk' ? output.moduleIds : output.originalFileNames
      bundledFiles.push(...sources.filter((source) => !source.includes('\0')).map((source) => resolve(root, source)))
    }
  },
})

/** Every chunk lies directly in dist/, which `installedPath` relies on. */
function bundleForNode(entries: Record<string, string>, format: 'es' | 'cjs'): Promise<unknown> {
  const extension = format === 'es' ? 'js' : 'cjs'
  return build({
    ...COMMON,
    root: installedPath(),
    plugins: [noteBundledFiles(installedPath())],
    // Every command loads these, and as hundreds of files they take longer than most commands do.
    ssr: { noExternal: ['zod', 'commander', 'cli-progress', 'jstat', /^d3-/, 'internmap'] },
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
// For PNG figures, which cannot be set in the window's compressed fonts.
for (const file of globSync(FIGURE_FONTS, { cwd: installedPath() })) {
  cpSync(installedPath(file), installedPath('dist', 'fonts', basename(file)))
  bundledFiles.push(installedPath(file))
}
await bundleForNode(
  {
    tonewright: 'cli/tonewright.ts',
    'backend-worker': 'core/backend-worker.ts',
    'task-worker': 'core/task-worker.ts',
    'png-worker': 'core/output/files/png-worker.ts',
  },
  'es',
)
// The desktop package keeps this apart from the threads' scripts, so it shares no chunk with them.
await bundleForNode({ electron: 'electron/main.ts' }, 'es')
// A sandboxed preload script must be one CommonJS file.
await bundleForNode({ preload: 'electron/preload.ts' }, 'cjs')
chmodSync(installedPath('dist', 'tonewright.js'), 0o755)
await build({
  ...COMMON,
  root: installedPath('renderer'),
  base: './',
  plugins: [vue(), noteBundledFiles(installedPath('renderer'))],
  define: { __VUE_OPTIONS_API__: false, __VUE_I18N_LEGACY_API__: false },
  build: {
    outDir: installedPath('dist', 'renderer'),
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2000,
  },
})
// One script and one style sheet, which go inside each exported listening test.
await build({
  ...COMMON,
  root: installedPath('renderer'),
  plugins: [vue(), noteBundledFiles(installedPath('renderer'))],
  define: { __VUE_OPTIONS_API__: false, 'process.env.NODE_ENV': '"production"' },
  build: {
    outDir: installedPath('dist', 'listening-page'),
    emptyOutDir: true,
    lib: {
      entry: 'features/listening/page/main.ts',
      name: 'page',
      formats: ['iife'],
      fileName: () => 'page.js',
      cssFileName: 'page',
    },
    rolldownOptions: { output: { postBanner: PAGE_NOTICE } },
  },
})
writeLicences(bundledFiles)
writeFileSync(STAMP, digest)
