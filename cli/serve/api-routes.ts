import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Connection } from '../../core/contract.ts'
import { inEnglish, type InEnglish } from '../../core/output/message.ts'
import { toJson, toWire, WIRE_TYPE } from '../../core/runtime/wire.ts'

const MAX_BODY_BYTES = 16 * 2 ** 20
const STATUS_OF_FAILURE = { usage: 400, user: 422, cancelled: 409, fault: 500 }

export function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', Connection: 'close' }).end(`${message}\n`)
}

async function readBody(request: IncomingMessage): Promise<string | undefined> {
  if (Number(request.headers['content-length']) > MAX_BODY_BYTES) return undefined
  const chunks: Buffer[] = []
  let bytes = 0
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    bytes += chunk.length
    if (bytes > MAX_BODY_BYTES) return undefined
    chunks.push(chunk)
  }
  return Buffer.concat(chunks).toString()
}

/** The window asks for messages as keys and values. Any other client gets them in English. */
function wordedFor<Value>({ url = '' }: IncomingMessage, value: Value): Value | InEnglish<Value> {
  return url.endsWith('?messages=keys') ? value : inEnglish(value)
}

/** The input is the request's JSON; the outcome is JSON too, or MessagePack for a client that accepts it. */
export async function answerCall(
  backend: Connection,
  name: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== 'POST') return refuse(response, 405, 'Calls are made with POST.')
  const body = await readBody(request)
  if (body === undefined) return refuse(response, 413, 'A request may hold at most 16 MB.')
  let input: unknown
  try {
    input = JSON.parse(body || '{}')
  } catch {
    return refuse(response, 400, 'The request is not JSON.')
  }
  const outcome = wordedFor(request, await backend.call(name, input))
  const isBinary = request.headers.accept === WIRE_TYPE
  // The window reads the outcome itself, and a browser would log each failing status as an error.
  const status = outcome.ok || isBinary ? 200 : STATUS_OF_FAILURE[outcome.failure.kind]
  response.writeHead(status, { 'Content-Type': isBinary ? WIRE_TYPE : 'application/json' })
  response.end(isBinary ? toWire(outcome) : toJson(outcome))
}

export function streamEvents(backend: Connection, response: ServerResponse): void {
  response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders()
  const unsubscribe = backend.subscribe((event) =>
    response.write(`data: ${JSON.stringify(wordedFor(response.req, event))}\n\n`),
  )
  response.on('close', unsubscribe)
}
