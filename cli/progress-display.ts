import { Presets, SingleBar } from 'cli-progress'
import type { JobState } from '../core/contract.ts'
import type { InEnglish } from '../core/output/message.ts'

/** A bar for each stage on a terminal; a line for each stage in a log. */
export function progressDisplay(stream: NodeJS.WriteStream): (job: InEnglish<JobState>) => void {
  const format = '{stage} {bar} {percentage} %{left}'
  const bar = new SingleBar(
    { stream, format, clearOnComplete: true, gracefulExit: false, linewrap: true },
    Presets.shades_classic,
  )
  let shown: string | undefined
  return ({ status, stage, fraction, secondsLeft }) => {
    if (status !== 'running') return bar.stop()
    if (stage !== shown) {
      bar.stop()
      if (stream.isTTY && fraction !== undefined) bar.start(1, 0, { stage, left: '' })
      else stream.write(`${stage}…\n`)
      shown = stage
    }
    if (bar.isActive) bar.update(fraction ?? 0, { left: secondsLeft ? `, ${Math.ceil(secondsLeft)} s left` : '' })
  }
}
