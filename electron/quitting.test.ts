import { expect, it, onTestFinished, vi } from 'vitest'
import { electronStandIn } from './testing/stand-in.ts'

/** A window on macOS whose page refuses to close once, as it does while an edit is being stored. */
async function windowWithPendingEdit() {
  const { platform } = process
  Object.defineProperty(process, 'platform', { value: 'darwin' })
  vi.useFakeTimers()
  onTestFinished(() => {
    Object.defineProperty(process, 'platform', { value: platform })
    vi.useRealTimers()
  })
  const { electron, becomeReady } = electronStandIn()
  vi.resetModules()
  vi.doMock('electron', () => electron)
  const { quitWithCare } = await import('./quitting.ts')
  const backend = { subscribe: vi.fn(), close: vi.fn(async () => {}) }
  quitWithCare(backend, () => window)
  await becomeReady()
  const window = new electron.BrowserWindow({})
  window.once('close', (event) => event.preventDefault())
  return { app: electron.app, window, backend }
}

it('goes on with a quit once the page has stored its edit and closed', async () => {
  const { app, window, backend } = await windowWithPendingEdit()
  app.quit()
  expect(backend.close).not.toHaveBeenCalled()
  window.close()
  expect(backend.close).toHaveBeenCalledOnce()
})

it('stays open when only the window was closed', async () => {
  const { window, backend } = await windowWithPendingEdit()
  window.close()
  window.close()
  expect([window.isDestroyed(), backend.close.mock.calls]).toEqual([true, []])
})

it('forgets a quit that a failed edit called off', async () => {
  const { app, window, backend } = await windowWithPendingEdit()
  app.quit()
  vi.advanceTimersByTime(60_000)
  window.close()
  expect([window.isDestroyed(), backend.close.mock.calls]).toEqual([true, []])
})
