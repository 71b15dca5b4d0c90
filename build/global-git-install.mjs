/**
 * Makes `npm install --global GIT-URL` work. npm clones the repository and runs a second npm in the clone to fetch the
 * build tools. That one inherits --global, so it instead replaces the half-filled global folder with a link to the
 * clone, which is deleted at the end. The first step here takes the link away; the second puts back what was lost.
 */
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, rmSync, unlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const NOTE = '.global-folder'

/** @returns {boolean} whether this is that second npm, and had made its link */
export function detachGlobalLink() {
  const { _PACOTE_NO_PREPARE_: gitSource, npm_config_global_prefix: prefix } = process.env
  if (!gitSource || !prefix) return false
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'tonewright')
  if (!existsSync(folder) || realpathSync(folder) !== realpathSync('.')) return false
  unlinkSync(folder)
  mkdirSync(folder, { recursive: true })
  // The first npm has been unpacking all the while, and parts of packages may have come through the link.
  rmSync('node_modules', { recursive: true, force: true })
  writeFileSync(NOTE, folder)
  return true
}

/** Gives the global folder the packages that the program needs to run, from those installed for the build. */
export function fillGlobalFolder() {
  if (!existsSync(NOTE)) return
  const folder = readFileSync(NOTE, 'utf8')
  rmSync(join(folder, 'node_modules'), { recursive: true, force: true })
  for (const [path, { dev }] of Object.entries(JSON.parse(readFileSync('package-lock.json', 'utf8')).packages)) {
    if (path && !dev && existsSync(path)) cpSync(path, join(folder, path), { recursive: true, verbatimSymlinks: true })
  }
}
