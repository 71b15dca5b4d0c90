/** How results are written. Each call with an `out` field has an `OutputWriter`, which these functions find. */
import { AsyncLocalStorage } from 'node:async_hooks'
import type { FileContent, OutputWriter } from './output-writer.ts'

const writerOfCall = new AsyncLocalStorage<OutputWriter>()

function currentWriter(): OutputWriter {
  const writer = writerOfCall.getStore()
  if (!writer) throw new Error('Only a call with an `out` field can write results, and only on its own thread.')
  return writer
}

export async function withWriter<Result>(writer: OutputWriter, work: () => Result | Promise<Result>): Promise<Result> {
  const result = await writerOfCall.run(writer, work)
  await writer.finish()
  return result
}

/** @returns false if another file is in the way, which the call's result then lists under `blocked` */
export function writeOutput(path: string, content: FileContent): Promise<boolean> {
  return currentWriter().write(path, content)
}

/** As `writeOutput`, for content that need not fit in memory. */
export function streamOutput(path: string, blocks: AsyncIterable<Uint8Array>): Promise<boolean> {
  return currentWriter().writeStream(path, blocks)
}

/** @returns the paths that were written, in order */
export async function writeOutputs(files: Iterable<[path: string, content: FileContent]>): Promise<string[]> {
  const written: string[] = []
  for (const [path, content] of files) if (await writeOutput(path, content)) written.push(path)
  return written
}

/** For a file that only the program reads, such as a manifest. It is always replaced. */
export function writeBookkeeping(path: string, content: string): Promise<void> {
  return currentWriter().writeBookkeeping(path, content)
}

/** Deletes an earlier result of the same kind, unless somebody has changed it. */
export function removeOutput(path: string): Promise<void> {
  return currentWriter().remove(path)
}

/** These files, which the call reads, are never replaced by what it writes. */
export function protectInputs(paths: string[]): void {
  currentWriter().protectInputs(paths)
}
