/** Opens the application, or serves the same window to a browser where Electron cannot run. */
import { spawnSync } from 'node:child_process'
import { main } from '../cli/main.ts'
import { installedPath } from '../core/installation.ts'
import { downloadElectron, hasDisplay, installedElectron } from './electron-binary.ts'

/** A failure sooner than this is a failure to start. */
const START_MS = 10_000
const args = process.argv.slice(2)

/** @returns why Electron could not be used, or nothing once it has run */
function runElectron(): string | undefined {
  if (!hasDisplay()) return 'There is no display'
  if (!installedElectron()) console.error('Fetching Electron…')
  const electron = installedElectron() ?? downloadElectron()
  if (!electron) return 'Electron’s binary could not be downloaded'
  const began = performance.now()
  const { status, signal } = spawnSync(electron, [installedPath(), ...args], { stdio: 'inherit' })
  if (status !== 0 && signal !== 'SIGINT' && performance.now() - began < START_MS) return 'Electron could not start'
  process.exitCode = status ?? 1
  return undefined
}

const obstacle = runElectron()
if (obstacle) {
  console.error(`${obstacle}, so the same window is served to a browser instead.`)
  process.exitCode = await main(['serve', ...args, ...(hasDisplay() ? [] : ['--no-open'])])
}
