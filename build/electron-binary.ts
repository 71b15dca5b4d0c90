import { spawnSync, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { installedPath } from '../core/installation.ts'

const DOWNLOAD_LIMIT_MS = 300_000
const inPackage = (...parts: string[]): string => installedPath('node_modules', 'electron', ...parts)

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

/** Electron's executable, if it has been downloaded. Importing the package instead would start a download. */
export function installedElectron(): string | undefined {
  if (!existsSync(inPackage('path.txt'))) return undefined
  const path = inPackage('dist', readFileSync(inPackage('path.txt'), 'utf8'))
  return existsSync(path) ? path : undefined
}

export function downloadElectron(): string | undefined {
  spawnSync(process.execPath, [inPackage('install.js')], { stdio: 'ignore', timeout: DOWNLOAD_LIMIT_MS })
  return installedElectron()
}

/** Ends Electron and its helpers outright. Except on Windows, it must have been started as a process group. */
export async function killTree(child: ChildProcess): Promise<void> {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return
  const ended = once(child, 'exit')
  if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f'])
  else process.kill(-child.pid, 'SIGKILL')
  await ended
}
