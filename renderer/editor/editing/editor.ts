import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { LabelChange } from '../../../core/methods/annotation/edits/change.ts'
import type { CallName, InputOf, OutputOf } from '../../../core/contract.ts'
import type { EditResult } from '../../../core/project/history/editing-state.ts'
import { useCorpus } from '../../features/corpus/corpus.ts'
import { say } from '../../i18n/messages.ts'
import { useNotices } from '../../shell/notices.ts'
import { ask } from '../../shell/project.ts'
import { useRecording } from '../recording.ts'
import { useSkeleton } from '../../features/skeleton/editor/skeleton.ts'
import type { Message } from '../../../core/output/message.ts'

type EditCall = Exclude<Extract<CallName, `edit.${string}`>, 'edit.undo' | 'edit.redo'>
export const TOOLS = ['select', 'pin', 'draw', 'voice', 'unvoice'] as const

/** Sends edits to the core, one at a time. The window shows an edit only once it is on disk. */
export const useEditor = defineStore('editor', () => {
  const recording = useRecording()
  const skeleton = useSkeleton()
  const corpus = useCorpus()
  const notices = useNotices()
  const tool = ref<(typeof TOOLS)[number]>('select')
  let failures = 0
  /** Work that a turn asks for as it starts is part of that turn. */
  let isStarting = false
  let last: Promise<unknown> | undefined

  /**
   * Runs `work` after everything asked for before it, or at once if nothing is waiting. Keys can come faster than the
   * disk, and each must see what the one before it left; if that failed, those waiting on it are dropped.
   */
  function inTurn(work: () => unknown): Promise<unknown> {
    if (isStarting) return Promise.resolve(work())
    const failuresBefore = failures
    const run = async (): Promise<unknown> => {
      isStarting = true
      try {
        return failures === failuresBefore && work()
      } finally {
        isStarting = false
      }
    }
    const turn = (last ? last.then(run) : run())
      .catch((error: unknown) => {
        failures++
        notices.fail(error)
      })
      .finally(() => {
        if (last === turn) last = undefined
      })
    return (last = turn)
  }

  async function whileEditing<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await work()
    } catch (error) {
      // The likeliest cause is that someone else has changed the recording.
      void recording.reloadIfBehind().catch(() => undefined)
      throw error
    }
  }

  function adopt(name: CallName, id: number, result: EditResult): void {
    recording.adopt(id, result)
    skeleton.adopt(name, id, result)
    corpus.noteReview(id, result.state)
  }

  async function send<Name extends EditCall>(
    name: Name,
    input: Omit<InputOf<Name>, 'project' | 'recording'>,
    id = recording.current?.id ?? 0,
  ): Promise<OutputOf<Name>> {
    const result = await whileEditing(() => ask(name, { ...input, recording: id } as unknown as InputOf<Name>))
    adopt(name, id, result)
    return result
  }

  /** @returns whether there was anything to do */
  async function commit({ messageKey, values = {} }: Message, changes: LabelChange[]): Promise<boolean> {
    // A label may be longer than a description may be.
    const short = Object.entries(values).map(([name, value]) => [name, (value as string).slice(0, 150).toWellFormed()])
    const description = { messageKey, values: Object.fromEntries(short) as Record<string, string> }
    if (changes.length === 0) return false
    const edit = { description, changes, syllabify: true }
    if (!recording.isAligned || !changes.every(({ kind }) => kind === 'items')) await send('edit.labels', edit)
    else {
      const { misfit } = await send('edit.realign', edit)
      if (misfit) notices.show({ tone: 'warning', topic: 'misfit', text: () => say(misfit) })
    }
    return true
  }

  return { tool, isBusy: () => last !== undefined, inTurn, send, commit, whileEditing, adopt }
})

/** The same handlers, each waiting its turn. */
export function queued<Name extends string>(handlers: Record<Name, () => unknown>): Record<Name, () => unknown> {
  const editor = useEditor()
  const entries = Object.entries<() => unknown>(handlers).map(([name, run]) => [name, () => editor.inTurn(run)])
  return Object.fromEntries(entries) as Record<Name, () => unknown>
}
