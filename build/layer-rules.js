/** The direction of imports, as ESLint configuration. docs/reference/architecture.md draws the same picture. */
import { readdirSync } from 'node:fs'

const BASE = [
  'core/errors.ts',
  'core/output/message.ts',
  'core/output/schema-messages.ts',
  'core/load-on-demand.ts',
  'core/methods/numerics',
]
const SIGNAL = ['core/audio', 'core/methods/kernels', 'core/installation.ts']
const METHODS = [
  'alignment',
  'pitch',
  'speakers',
  'annotation',
  'pronunciation',
  'measures',
  'classes',
  'hsmm',
  'learning',
  'skeleton',
  'voice',
  'unit-selection',
  'listening',
].map((name) => `core/methods/${name}`)
/** Each may use those before it, and no other. */
const FEATURES =
  'labels pitch align corpus classes skeleton models voice measures stimuli listening backup team projects'.split(' ')
const ASSEMBLY = ['core/features/index.ts', 'core/contract.ts', 'core/backend.ts', 'core/threaded-backend.ts']
const HOSTS = ['electron', 'cli', 'renderer']
const TOOLING = ['build', 'bench', 'e2e']

const folders = readdirSync(new URL('../core/features', import.meta.url)).filter((name) => !name.includes('.'))
const unlisted = folders.filter((name) => !FEATURES.includes(name))
if (unlisted.length > 0) throw new Error(`Give these features a place in build/layer-rules.js: ${unlisted.join(', ')}`)

const featureFolder = (/** @type {string} */ name) => `core/features/${name}`
const OUTPUT = readdirSync(new URL('../core/output', import.meta.url))
  .map((name) => `core/output/${name}`)
  .filter((path) => !BASE.includes(path))
/** From the bottom up. */
const LAYERS = [
  ...[BASE, SIGNAL, METHODS, ['core/formats'], OUTPUT, ['core/project'], ['core/runtime']],
  ...FEATURES.map((name) => [featureFolder(name)]),
  ...[ASSEMBLY, HOSTS, TOOLING],
]

const zones = [
  ...LAYERS.slice(0, -1).map((target, index) => ({ target, from: LAYERS.slice(index + 1).flat() })),
  ...FEATURES.slice(0, -1).map((name, index) => ({
    target: FEATURES.slice(index + 1).map(featureFolder),
    from: featureFolder(name),
    except: ['./index.ts'],
  })),
  { target: [...METHODS, 'core/formats'], from: 'core/installation.ts' },
  { target: METHODS, from: 'core/audio/audio-file.ts' },
  { target: 'core/methods/hsmm', from: 'core/methods/voice' },
  { target: ['electron', 'cli'], from: ['core/methods', 'core/audio', 'core/formats', 'core/project'] },
  {
    target: 'renderer',
    from: ['core/output/files', 'core/audio/audio-file.ts', 'core/installation.ts'],
  },
  ...HOSTS.map((host) => ({ target: host, from: HOSTS.filter((other) => other !== host) })),
].map((zone) => ({ ...zone, message: 'This import runs against the layers; see docs/reference/architecture.md.' }))

const NO_ELECTRON = { regex: '^electron$', message: 'Only electron/ imports Electron.' }
const NO_VUE = { regex: '^(vue|pinia|chart\\.js)(/|$)', message: 'Only renderer/ imports the window’s libraries.' }
const NO_SQL = { regex: '^better-sqlite3$', message: 'Only core/project opens databases.' }
const NO_NODE = { regex: '^node:', message: 'This layer is pure: values in, values out.' }
const CORE_TYPES_ONLY = {
  regex: '/core/(features/|project/|runtime/(?!wire\\.ts)|backend)',
  allowTypeImports: true,
  message: 'The window imports only the types of features.',
}

/** @type {(files: string[], patterns: object[]) => import('eslint').Linter.Config} */
const forbid = (files, patterns) => ({
  files,
  ignores: ['**/*.test.ts', '**/testing/**'],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
})

/** @type {import('eslint').Linter.Config[]} */
export const layerRules = [
  { ignores: ['**/*.test.ts', '**/testing/**'], rules: { 'import-x/no-restricted-paths': ['error', { zones }] } },
  forbid(['core/**', 'cli/**'], [NO_ELECTRON, NO_VUE, NO_SQL]),
  forbid(['core/project/**'], [NO_ELECTRON, NO_VUE]),
  forbid(
    [...METHODS, 'core/formats', 'core/methods/numerics'].map((folder) => `${folder}/**`),
    [NO_ELECTRON, NO_VUE, NO_SQL, NO_NODE],
  ),
  forbid(['electron/**'], [NO_VUE, NO_SQL]),
  forbid(['renderer/**'], [NO_ELECTRON, NO_SQL, NO_NODE, CORE_TYPES_ONLY]),
]
