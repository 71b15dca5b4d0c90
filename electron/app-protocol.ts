/** The window's files come from a scheme of its own: a file:// page could read the whole disk. */
import { readFile } from 'node:fs/promises'
import { extname, join, sep } from 'node:path'
import { protocol, session } from 'electron'
import { CONTENT_POLICY } from '../core/runtime/content-policy.ts'
import { installedPath } from '../core/installation.ts'

const SCHEME = 'tonewright'
export const APP_URL = `${SCHEME}://app/`

const LOCAL_SCHEMES = [SCHEME, 'blob', 'data', 'devtools']
const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
}

/** Must be called before the application is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
}

/** Reads with `fs`, which sees into the package's archive whatever the fuses deny to file:// addresses. */
async function answer(request: Request): Promise<Response> {
  const folder = installedPath('dist', 'renderer')
  const { pathname } = new URL(request.url)
  const path = join(folder, pathname === '/' ? 'index.html' : pathname)
  const isOwn = request.url.startsWith(APP_URL) && path.startsWith(folder + sep)
  const bytes = isOwn ? await readFile(path).catch(() => undefined) : undefined
  if (!bytes) return new Response(null, { status: 404 })
  const headers = {
    'Content-Type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream',
    'Content-Security-Policy': CONTENT_POLICY,
    'X-Content-Type-Options': 'nosniff',
  }
  return new Response(bytes, { headers })
}

/** Serves the window's files, and denies it the network, the disk and every permission. */
export function secureSession(): void {
  protocol.handle(SCHEME, answer)
  const { defaultSession } = session
  defaultSession.setPermissionRequestHandler((_contents, _permission, decide) => decide(false))
  defaultSession.setPermissionCheckHandler(() => false)
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !LOCAL_SCHEMES.some((scheme) => url.startsWith(`${scheme}:`)) }),
  )
  // The spell checker would download a dictionary for each of its languages.
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setSpellCheckerLanguages([])
}
