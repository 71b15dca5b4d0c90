import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline'

/** A failure sooner than this is a failure to start. */
const START_MS = 10_000
/** Chromium's last words where it may make no user namespace and its helper has no rights of its own. */
const NO_SANDBOX = /SUID sandbox helper binary|No usable sandbox/

function sandboxRemedy(electron: string): string {
  const helper = `'${join(dirname(electron), 'chrome-sandbox').replaceAll("'", `'\\''`)}'`
  return [
    'This system does not let Electron start its sandbox; on Ubuntu 24.04 and later, AppArmor forbids it.',
    'To allow it, run these, or install the .deb that "npm run dist" builds:',
    `  sudo chown root:root ${helper}`,
    `  sudo chmod 4755 ${helper}`,
  ].join('\n')
}

/** Runs Electron to its end. @returns its exit status, or why it could not start */
export async function runElectron(electron: string, args: string[]): Promise<number | string> {
  const began = performance.now()
  const child = spawn(electron, args, { stdio: ['inherit', 'inherit', 'pipe'] })
  let lacksSandbox = false
  createInterface(child.stderr).on('line', (line) => {
    if (NO_SANDBOX.test(line)) lacksSandbox = true
    else console.error(line)
  })
  const [status, signal] = (await once(child, 'close').catch(() => [null, null])) as [number | null, string | null]
  if (lacksSandbox) return sandboxRemedy(electron)
  if (status !== 0 && signal !== 'SIGINT' && performance.now() - began < START_MS) return 'Electron could not start.'
  return status ?? 1
}
