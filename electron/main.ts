import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { app } from 'electron'
import { createThreadedBackend } from '../core/threaded-backend.ts'
import { PROGRAM_VERSION, unpackedPath } from '../core/installation.ts'
import { registerAppScheme, secureSession } from './app-protocol.ts'
import { APP_ID, COPYRIGHT } from './identity.ts'
import { PageHost } from './page-host.ts'
import { quitWithCare } from './quitting.ts'
import { speak } from './wording.ts'

/** Linux file managers may hand over a file:// address. */
function projectIn(args: string[], folder: string): string | undefined {
  const named = args.findLast((arg) => /\.tonewright$/i.test(arg))
  if (named?.startsWith('file:///')) return fileURLToPath(named)
  return named && resolve(folder, named)
}

function start(): void {
  const backend = createThreadedBackend()
  const host = new PageHost(backend)
  registerAppScheme()
  quitWithCare(backend, () => host.window)
  if (process.platform === 'win32') app.setAppUserModelId(APP_ID)

  host.show(projectIn(process.argv, process.cwd()))
  app.on('second-instance', (_, args, folder) => host.show(projectIn(args, folder)))
  app.on('open-file', (event, path) => {
    event.preventDefault()
    host.show(path)
  })
  // Not awaited: Electron becomes ready only after this module has finished loading.
  void app.whenReady().then(() => {
    speak(app.getLocale())
    app.setAboutPanelOptions({
      ...{ applicationName: 'Tonewright', applicationVersion: PROGRAM_VERSION, copyright: COPYRIGHT },
      iconPath: unpackedPath('resources', 'icon.png'),
    })
    secureSession()
    host.start()
    app.on('activate', () => host.show())
  })
}

if (app.requestSingleInstanceLock()) start()
else app.quit()
