import { app, type BrowserWindow } from 'electron'
import type { Backend } from '../core/contract.ts'
import { quitsDespiteJobs } from './dialogs.ts'

/** A core that takes longer to close is stuck. Leaving it is safe, as every change is one transaction. */
const CLOSING_MS = 30_000

/** Asks before a quit that would cancel a job, and closes the core before the process ends. */
export function quitWithCare(backend: Backend, currentWindow: () => BrowserWindow | undefined): void {
  const jobs = new Set<number>()
  let state: 'running' | 'asking' | 'confirmed' = 'running'
  let quitAt = -Infinity
  const wouldCancelJobs = (): boolean => jobs.size > 0 && state !== 'confirmed'

  backend.subscribe((event) => {
    if (event.type !== 'job') return
    if (event.job.status === 'ended') jobs.delete(event.job.id)
    else jobs.add(event.job.id)
  })

  app.on('before-quit', async (event) => {
    if (!wouldCancelJobs()) return void (quitAt = Date.now())
    event.preventDefault()
    if (state === 'asking') return
    state = 'asking'
    state = (await quitsDespiteJobs(currentWindow())) ? 'confirmed' : 'running'
    if (state === 'confirmed') app.quit()
  })

  // On macOS the application and its jobs outlast the window. Elsewhere, to close the window is to quit.
  app.on('window-all-closed', () => {
    // A page with an edit under way refuses to close, which calls a quit off, and closes itself when it is stored.
    const continuesQuit = Date.now() - quitAt < CLOSING_MS
    if (process.platform === 'darwin' && !continuesQuit) return
    state = 'confirmed'
    app.quit()
  })
  app.on('browser-window-created', (_, window) =>
    window.on('close', (event) => {
      if (process.platform === 'darwin' || !wouldCancelJobs()) return
      event.preventDefault()
      app.quit()
    }),
  )

  app.once('will-quit', (event) => {
    event.preventDefault()
    // From here on, a new start gets a process of its own and not a window on a closing core.
    app.releaseSingleInstanceLock()
    setTimeout(() => app.exit(), CLOSING_MS).unref()
    void backend.close().then(() => app.exit())
  })
}
