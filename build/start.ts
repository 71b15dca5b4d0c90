/** Opens the application, or serves the same window to a browser where Electron cannot run. */
import { main } from '../cli/main.ts'
import { installedPath } from '../core/installation.ts'
import { downloadElectron, hasDisplay, installedElectron } from './electron-binary.ts'
import { runElectron } from './run-electron.ts'

const args = process.argv.slice(2)

/** @returns Electron's exit status, or why it could not be used */
async function openApplication(): Promise<number | string> {
  if (!hasDisplay()) return 'There is no display.'
  if (!installedElectron()) console.error('Fetching Electron…')
  const electron = installedElectron() ?? downloadElectron()
  return electron ? runElectron(electron, [installedPath(), ...args]) : 'Electron’s binary could not be downloaded.'
}

const outcome = await openApplication()
if (typeof outcome === 'number') process.exitCode = outcome
else {
  console.error(`${outcome}\nThe same window is served to a browser instead.`)
  process.exitCode = await main(['serve', ...args, ...(hasDisplay() ? [] : ['--no-open'])])
}
