/** The direction of imports, as ESLint configuration. docs/architecture.md draws the same picture. */

const BASE = ['core/errors.ts', 'core/numerics']
const SIGNAL = ['core/audio', 'core/kernels', 'core/installation.ts']
const METHODS = ['pitch', 'annotation', 'classes', 'models', 'skeleton', 'voice', 'listening'].map(
  (name) => `core/${name}`,
)
const SERVICES = ['core/formats', 'core/files', 'core/store', 'core/jobs']
const API = ['core/api']
const HOSTS = ['electron', 'cli', 'renderer']
const TOOLING = ['build', 'bench', 'e2e']

const zones = [
  { target: BASE, from: [...SIGNAL, ...METHODS, ...SERVICES, ...API] },
  { target: SIGNAL, from: [...METHODS, ...SERVICES, ...API] },
  { target: METHODS, from: [...SERVICES, ...API, 'core/installation.ts', 'core/audio/audio-file.ts'] },
  { target: 'core/formats', from: ['core/files', 'core/store', 'core/jobs', 'core/installation.ts', ...API] },
  { target: 'core/files', from: ['core/store', 'core/jobs', ...API] },
  { target: ['core/store'], from: ['core/jobs', 'core/formats', ...API] },
  { target: ['core/jobs'], from: ['core/store', ...API] },
  { target: 'core', from: HOSTS },
  { target: ['electron', 'cli'], from: [...SERVICES, ...METHODS, 'core/audio', 'core/kernels'] },
  {
    target: 'renderer',
    from: ['core/files', 'core/store', 'core/jobs', 'core/audio/audio-file.ts', 'core/installation.ts'],
  },
  ...HOSTS.map((host) => ({ target: host, from: HOSTS.filter((other) => other !== host) })),
  { target: ['core', ...HOSTS], from: TOOLING },
].map((zone) => ({ ...zone, message: 'This import runs against the layers; see docs/architecture.md.' }))

const NO_ELECTRON = { regex: '^electron$', message: 'Only electron/ imports Electron.' }
const NO_VUE = { regex: '^(vue|pinia|chart\\.js)(/|$)', message: 'Only renderer/ imports the window’s libraries.' }
const NO_SQL = { regex: '^better-sqlite3$', message: 'Only core/store speaks SQL.' }
const NO_NODE = { regex: '^node:', message: 'This layer is pure: values in, values out.' }
const API_TYPES_ONLY = {
  regex: '/core/api/(?!wire\\.ts)',
  allowTypeImports: true,
  message: 'The window imports only API types.',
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
  forbid(['core/store/**'], [NO_ELECTRON, NO_VUE]),
  forbid(
    [...METHODS, 'core/formats', 'core/numerics'].map((folder) => `${folder}/**`),
    [NO_ELECTRON, NO_VUE, NO_SQL, NO_NODE],
  ),
  forbid(['electron/**'], [NO_VUE, NO_SQL]),
  forbid(['renderer/**'], [NO_ELECTRON, NO_SQL, NO_NODE, API_TYPES_ONLY]),
]
