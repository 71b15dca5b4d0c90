/** Runs a package's own main and preload scripts against the stand-in for Electron: `under-node.ts APP-FOLDER WORK-FOLDER`. */
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { registerHooks } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { electronStandIn } from '../../electron/testing/stand-in.ts'
import { runMainJob } from './main-job.ts'

const [appFolder, workFolder] = process.argv.slice(2)
const { electron, windows, becomeReady, preload, request } = electronStandIn()

Object.assign(globalThis, { electron })
const url = `data:text/javascript,export const { ${Object.keys(electron).join()} } = globalThis.electron`
registerHooks({
  resolve: (name, context, next) => (name === 'electron' ? { url, shortCircuit: true } : next(name, context)),
})

const { main } = JSON.parse(readFileSync(join(appFolder, 'package.json'), 'utf8')) as { main: string }
await import(pathToFileURL(join(appFolder, main)).href)
await becomeReady()

const pageUrl = windows[0].webContents.mainFrame.url
const linked = [...(await (await request(pageUrl)).text()).matchAll(/(?:src|href)="(.*?)"/g)]
assert(linked.length > 0, 'The page was not served.')
for (const [, path] of linked) assert((await request(new URL(path, pageUrl).href)).ok, `${path} was not served.`)

await runMainJob(preload().call, workFolder)

// Stays set if the process ends by any other way than the application's own.
process.exitCode = 1
electron.app.exit.mockImplementation(() => process.exit(0))
electron.app.quit()
