import { InvalidArgumentError, type Command } from 'commander'
import type { OutputOf } from '../../core/contract.ts'
import { createThreadedBackend } from '../../core/threaded-backend.ts'
import { unwrap } from '../../core/errors.ts'

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a number from 0 to 65535.')
  return Number(text)
}

async function serve(
  path: string | undefined,
  options: { port: number; open: boolean; json?: boolean },
): Promise<void> {
  const { startServer } = await import('./server.ts')
  const backend = createThreadedBackend()
  try {
    const project = path && (unwrap(await backend.call('project.open', { project: path })) as OutputOf<'project.open'>)
    const server = await startServer(backend, { port: options.port, firstProject: project ? project.path : undefined })
    const stopped = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve))
    console.log(options.json ? JSON.stringify({ url: server.url }) : `Tonewright is at ${server.url}`)
    console.error('Press Ctrl+C to stop.')
    if (options.open) {
      const { default: open } = await import('open')
      await open(server.url).catch(() => console.error('No browser could be started; open the address yourself.'))
    }
    await stopped
    await server.close()
  } finally {
    await backend.close()
  }
}

export function declareServe(program: Command): void {
  program
    .command('serve')
    .description('Show the window in a browser on this computer')
    .argument('[project]', 'a project to open')
    .option('--port <n>', 'the port; 0 picks a free one', parsePort, 0)
    .option('--no-open', 'print the address without starting a browser')
    .option('--json', 'print the address as one JSON value')
    .action(serve)
}
