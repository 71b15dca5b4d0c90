import { request } from 'node:http'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { createThreadedBackend } from '../../core/threaded-backend.ts'
import { startServer } from './server.ts'

const backend = createThreadedBackend()
let server, url, token
beforeAll(async () => {
  server = await startServer(backend, { port: 0 })
  url = new URL(server.url)
  token = url.searchParams.get('token')
})
afterAll(async () => {
  await server.close()
  await backend.close()
})

/** Unlike fetch, this sends paths and headers as they are given. */
function send(path, { body = undefined, headers = {} } = {}) {
  return new Promise<{ status; headers; text }>((resolve, reject) => {
    const options = { host: url.hostname, port: url.port, path, headers, method: body === undefined ? 'GET' : 'POST' }
    request(options, async (response) => {
      resolve({ status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') })
    })
      .on('error', reject)
      .end(body)
  })
}

describe('serve', () => {
  it('gives the page and its script to the holder of the token', async () => {
    const page = await send(url.pathname + url.search)
    expect(page.headers['content-security-policy']).toContain("default-src 'none'")
    expect((await send(`/${token}/${/src="\.\/(.*?\.js)"/.exec(page.text)[1]}`)).status).toBe(200)
  })

  it('answers calls in JSON', async () => {
    const call = async (name, body) =>
      (({ status, text }) => [status, JSON.parse(text)])(await send(`/${token}/api/${name}`, { body }))
    expect(await call('jobs.list', '{}')).toEqual([200, { ok: true, value: [] }])
    expect(await call('constructor', '{}')).toMatchObject([400, { failure: { kind: 'usage' } }])
    expect(await call('project.info', '{"project":7}')).toMatchObject([
      400,
      { failure: { message: expect.stringContaining('project') } },
    ])
  })

  it.each([
    ['no token', () => send('/'), 403],
    ['a wrong token', () => send(`/${'0'.repeat(token.length)}/api/jobs.list`, { body: '{}' }), 403],
    ['events without the token', () => send('/events'), 403],
    ['a foreign Host', () => send(`/?token=${token}`, { headers: { host: 'example.test' } }), 403],
    [
      'a foreign Origin',
      () => send(`/${token}/api/jobs.list`, { body: '{}', headers: { origin: 'http://example.test' } }),
      403,
    ],
    ['a path outside the window’s files', () => send(`/${token}/..%2f..%2fpackage.json`), 404],
    ['a call by GET', () => send(`/${token}/api/jobs.list`), 405],
    ['a body that is not JSON', () => send(`/${token}/api/jobs.list`, { body: '{' }), 400],
    [
      'an oversized body',
      () => send(`/${token}/api/jobs.list`, { body: '', headers: { 'content-length': 2 ** 30 } }),
      413,
    ],
  ])('refuses %s', async (_, attempt, status) => {
    expect((await attempt()).status).toBe(status)
  })

  it('says when the port is taken', async () => {
    await expect(startServer(backend, { port: Number(url.port) })).rejects.toThrow('another program is using it')
  })
})
