import { timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

/** Any port, since a tunnel from a lab server may arrive on another. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/

function isToken(offered: string, token: string): boolean {
  const [a, b] = [Buffer.from(offered), Buffer.from(token)]
  return a.length === b.length && timingSafeEqual(a, b)
}

/**
 * The route that a request may have, or why it may not. The page is `/?token=TOKEN` and all else lies under `/TOKEN/`.
 * There is no cookie, which a browser would also send to every other port of this computer.
 */
export function admit(request: IncomingMessage, token: string): { route: string } | { refusal: string } {
  const { host = '', origin } = request.headers
  if (!LOOPBACK_HOST.test(host)) return { refusal: 'Tonewright answers only to 127.0.0.1 and localhost.' }
  if (origin !== undefined && origin !== `http://${host}`) return { refusal: 'Requests from other sites are refused.' }
  const url = URL.parse(request.url ?? '', 'http://localhost')
  const [, first = '', ...rest] = url?.pathname.split('/') ?? []
  if (url?.pathname === '/' && isToken(url.searchParams.get('token') ?? '', token)) return { route: '/' }
  if (isToken(first, token)) return { route: `/${rest.join('/')}` }
  return { refusal: 'Open the whole address that "tonewright serve" printed, with its token.' }
}
