import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import sirv from 'sirv'
import { CONTENT_POLICY } from '../../core/runtime/content-policy.ts'
import type { Connection } from '../../core/contract.ts'
import { causeOf, userError } from '../../core/errors.ts'
import { installedPath } from '../../core/installation.ts'
import { admit } from './admit.ts'
import { answerCall, refuse, streamEvents } from './api-routes.ts'
import { msg } from '../../core/output/message.ts'

const HEADERS = new Map([
  ['Content-Security-Policy', CONTENT_POLICY],
  ['X-Content-Type-Options', 'nosniff'],
  ['Referrer-Policy', 'same-origin'],
  ['Cache-Control', 'no-store'],
])

export interface Server {
  /** With the token. */
  url: string
  close(): Promise<void>
}

/** The window and the API on the loopback address. */
export async function startServer(
  backend: Connection,
  options: { port: number; firstProject?: string },
): Promise<Server> {
  const token = randomBytes(24).toString('hex')
  const folder = installedPath('dist', 'renderer')
  const page = (await readFile(join(folder, 'index.html'), 'utf8')).replace('<head>', `<head><base href="/${token}/">`)
  const sendFile = sirv(folder)

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeaders(HEADERS)
    const admission = admit(request, token)
    if ('refusal' in admission) return refuse(response, 403, admission.refusal)
    const { route } = admission
    if (route.startsWith('/api/')) return answerCall(backend, route.slice('/api/'.length), request, response)
    if (route === '/events') return streamEvents(backend, response)
    if (route === '/') response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' }).end(page)
    else if (route === '/first-project') {
      response
        .writeHead(200, { 'Content-Type': 'application/json' })
        .end(JSON.stringify({ project: options.firstProject }))
    } else sendFile(Object.assign(request, { url: route }), response)
  }

  const server = createServer((request, response) => answer(request, response).catch(() => response.destroy()))
  await once(server.listen(options.port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? msg('another program is using it') : causeOf(error)
    throw userError('port {port}: {cause}. Choose another, or 0 for any free one.', { port: options.port, cause })
  })
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      const closed = once(server.close(), 'close')
      server.closeAllConnections()
      await closed
    },
  }
}
