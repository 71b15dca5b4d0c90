import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { installedPath } from '../../core/installation.ts'
import { scratchFolder } from './scratch.ts'

/** On Linux, `maxRSS` starts at the size of the process that started the command. */
const REPORT_PEAK = `import { readFileSync } from 'node:fs'
import { isMainThread } from 'node:worker_threads'
const peak = () => process.platform === 'linux'
  ? parseInt(readFileSync('/proc/self/status', 'utf8').split('VmHWM:')[1])
  : process.resourceUsage().maxRSS
if (isMainThread) process.on('exit', () => console.error('\\npeak', peak(), 'cpu', process.cpuUsage().user + process.cpuUsage().system))`

export interface CommandRun<Output> {
  output: Output
  seconds: number
  /** Of all threads together. */
  cpuSeconds: number
  peakMegabytes: number
}

/** Runs the built command as a whole process, as a user would. */
export function runCommand<Output>(...args: string[]): CommandRun<Output> {
  const node = ['--import', `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`]
  const began = performance.now()
  const run = spawnSync(process.execPath, [...node, installedPath('dist', 'tonewright.js'), ...args, '--json'], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  const seconds = (performance.now() - began) / 1000
  if (run.status !== 0)
    throw new Error(`tonewright ${args[0]} failed:\n${run.stderr.replace(/\s*peak \d+ cpu \d+\s*$/, '')}`)
  const peakMegabytes = Number(/peak (\d+)/.exec(run.stderr)?.[1]) / 1024
  const cpuSeconds = Number(/peak \d+ cpu (\d+)/.exec(run.stderr)?.[1]) / 1e6
  return { output: JSON.parse(run.stdout) as Output, seconds, cpuSeconds, peakMegabytes }
}

/** The path of a new project, in which these files and folders have been imported and analysed. */
export function analysedProject(...paths: string[]): string {
  const project = join(scratchFolder(), 'bench.tonewright')
  runCommand('import', project, ...paths)
  runCommand('analyse', project)
  return project
}
