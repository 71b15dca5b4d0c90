/** The window's files come from a scheme of its own: a file:// page could read the whole disk. */
import { join, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { net, protocol, session } from 'electron'
import { CONTENT_POLICY } from '../core/api/content-policy.ts'
import { installedPath } from '../core/installation.ts'

const SCHEME = 'tonewright'
export const APP_URL = `${SCHEME}://app/`

/** Must be called before the application is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
}

async function answer(request: Request): Promise<Response> {
  const folder = installedPath('dist', 'renderer')
  const { pathname } = new URL(request.url)
  const path = join(folder, pathname === '/' ? 'index.html' : pathname)
  const isOwn = request.url.startsWith(APP_URL) && path.startsWith(folder + sep)
  const file = isOwn ? await net.fetch(pathToFileURL(path).href).catch(() => undefined) : undefined
  if (!file) return new Response(null, { status: 404 })
  const headers = new Headers(file.headers)
  headers.set('Content-Security-Policy', CONTENT_POLICY)
  return new Response(file.body, { headers })
}

/** Serves the window's files, and denies it the network and every permission. */
export function secureSession(): void {
  protocol.handle(SCHEME, answer)
  const { defaultSession } = session
  defaultSession.setPermissionRequestHandler((_contents, _permission, decide) => decide(false))
  defaultSession.setPermissionCheckHandler(() => false)
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) => decide({ cancel: /^(http|ws)s?:/.test(url) }))
  // The spell checker would download dictionaries.
  defaultSession.setSpellCheckerEnabled(false)
}
