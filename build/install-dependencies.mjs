// Plain JavaScript: it runs on the user's own Node, before the one that reads TypeScript has been installed.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'

const STAMP = 'node_modules/.installed-from'
const NPM_RECORD = 'node_modules/.package-lock.json'
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex')

/** @returns {boolean} */
function isInstalled() {
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === wanted) return true
  // Someone has run npm themselves since the lock file last changed.
  return existsSync(NPM_RECORD) && statSync(NPM_RECORD).mtimeMs >= statSync('package-lock.json').mtimeMs - 5000
}

/**
 * Whether the Node that the next script gets can read TypeScript. It may be one that has only just been installed.
 * @returns {boolean}
 */
function readsTypeScript() {
  if (process.features.typescript) return true
  return spawnSync('node -p process.features.typescript', { shell: true, encoding: 'utf8' }).stdout.startsWith('strip')
}

if (!isInstalled()) {
  console.error('Installing dependencies…')
  // `install` rather than `ci`, which would delete the very Node that may be running this script.
  const { status } = spawnSync('npm install --no-save --include=dev --include=optional --loglevel=error', {
    shell: true,
    stdio: ['ignore', 2, 2],
  })
  if (status !== 0) process.exit(status ?? 1)
}
if (!readsTypeScript()) {
  console.error(
    `Tonewright is built with Node 24, and this is Node ${process.versions.node}. npm could not add Node 24 as the optional package "node".\n` +
      'Run "npm install --include=optional --ignore-scripts=false --foreground-scripts" to try again and see why, or install Node 24 from nodejs.org.',
  )
  process.exit(1)
}
writeFileSync(STAMP, wanted)
