/** The types that hosts and the window share with the core. */
import type { z } from 'zod'
import type { Outcome } from './errors.ts'
import type { CALLS } from './features/index.ts'
import type { Message } from './output/message.ts'
import type { JobState } from './runtime/job-board.ts'

export type { JobState }
export type CallName = keyof typeof CALLS
export type InputOf<Name extends CallName> = z.input<(typeof CALLS)[Name]['input']>
export type OutputOf<Name extends CallName> = Awaited<ReturnType<(typeof CALLS)[Name]['run']>>

/** The call that wrote to a project, or `elsewhere` where anything may have changed, as by another process. */
export type ChangeCause = CallName | 'elsewhere'

export type BackendEvent =
  | { type: 'job'; job: JobState }
  | { type: 'changed'; project: string; call: ChangeCause }
  /** Another file has taken the project's place, so nothing that was read from it still holds. */
  | { type: 'replaced'; project: string }
  /** Something failed that no call was waiting for. */
  | { type: 'warning'; project: string; message: Message }

/** The core, from wherever it is seen: in the same thread, across threads, over IPC or over HTTP. */
export interface Connection {
  /** Never rejects. The name and input are checked on the other side, so they may come from anywhere. */
  call(name: string, input: unknown): Promise<Outcome<unknown>>
  /** @returns a function that ends the subscription */
  subscribe(listener: (event: BackendEvent) => void): () => void
}

export interface Backend extends Connection {
  /** Cancels the jobs and closes the projects. */
  close(): Promise<void>
}

export interface PathRequest {
  kind: 'open-project' | 'new-project' | 'folders' | 'files' | 'out-folder'
  title: string
  /** The folder to open in, in place of the last one. */
  start?: string
  /** For a new project or folder. */
  name?: string
}

/** One of the native menus, made from the window's table of actions. */
export interface AppMenu {
  id: string
  label: string
  /** `textCommand` is what an entry's key means in a text field. */
  entries: { id: string; label: string; accelerator?: string; enabled: boolean; textCommand?: string }[]
}

export type DesktopEvent = { type: 'action'; id: string } | { type: 'open'; project: string }

/** What Electron's preload script gives the window, as `window.tonewright`. */
export interface DesktopBridge extends Connection {
  /** Empty if the user cancelled. */
  choosePaths(request: PathRequest): Promise<string[]>
  pathOfFile(file: File): string
  reveal(path: string): Promise<void>
  setMenu(menus: AppMenu[]): Promise<void>
  /** The project that the program was asked to open, if any. */
  firstProject(): Promise<string | undefined>
  onDesktopEvent(listener: (event: DesktopEvent) => void): () => void
}
