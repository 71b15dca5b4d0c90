import { useDebounceFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import type { StepResult } from '../../core/features/labels/editing/history-calls.ts'
import { useInventories } from '../features/classes/inventories.ts'
import { t } from '../i18n/index.ts'
import { useEditor } from '../editor/editing/editor.ts'
import { useRecording } from '../editor/recording.ts'
import { reveal } from '../editor/reveal.ts'
import { useNavigation, type ViewName } from './navigation.ts'
import { useNotices, type Notice } from './notices.ts'
import { ask, onProjectChange, useProject } from './project.ts'
import { useLoaded } from './use-loaded.ts'
import { say } from '../i18n/messages.ts'

type Direction = 'undo' | 'redo'

/** The buttons may lag this far behind the edits, which come by the hundred. */
const SETTLE_MS = 150

const VIEW_OF: Record<string, ViewName> = {
  corpus: 'corpus',
  inventories: 'classes',
  model_sets: 'models',
  listening_tests: 'listen',
}

/** One undo and one redo for all that the user does, in whichever view. */
export const useUndo = defineStore('undo', () => {
  const project = useProject()
  const navigation = useNavigation()
  const notices = useNotices()
  const editor = useEditor()
  const recording = useRecording()
  const { loaded: next, reload } = useLoaded(
    () => project.current?.path,
    () => ask('history.next', {}),
  )
  const canUndo = computed(() => Boolean(next.value?.undo))
  const canRedo = computed(() => Boolean(next.value?.redo))
  const reloadSoon = useDebounceFn(() => reload(), SETTLE_MS)
  // One more edit after others leaves the buttons as they are.
  onProjectChange((call) => (/^edit\.(?!undo|redo)/.test(call) && canUndo.value && !canRedo.value) || reloadSoon())

  /** @returns whether the user was looking at the place already */
  function showPlace({ place, recordings }: StepResult): boolean {
    const isInLabel = navigation.place.view === 'label'
    if (place.kind !== 'recording') {
      if (place.kind === 'inventories' && place.name) useInventories().choose(place.name)
      navigation.go(VIEW_OF[place.kind === 'result' ? place.table : place.kind])
      return false
    }
    if (recordings > 1) return false
    const isShown = isInLabel && place.id === recording.current?.id
    if (isShown && place.stretch) reveal(place.stretch)
    if (!isShown && (isInLabel || place.stretch)) navigation.go('label', { recordingId: place.id, ...place.stretch })
    return isShown
  }

  async function take(direction: Direction, batch?: string): Promise<StepResult> {
    const shown = navigation.place.view === 'label' && batch === undefined ? recording.current : undefined
    const result = await editor.whileEditing(() =>
      ask(`edit.${direction}`, { batch, shown: shown?.id, seen: shown?.lastEntry }),
    )
    const { recordingId, state, leftAlone } = result
    if (recordingId !== null && state) editor.adopt(`edit.${direction}`, recordingId, { ...result, state })
    if (result.recordings > 1 || (recordingId === null && recording.current?.dialogue)) await recording.reload()
    if (leftAlone > 0) notices.show({ tone: 'warning', text: t('shell.undo.leftAlone', { count: leftAlone }) })
    return result
  }

  function announce(direction: Direction, { description, recordings: count }: StepResult): void {
    const key = count > 1 ? (`shell.undo.${direction}Many` as const) : (`shell.undo.${direction}` as const)
    notices.show({ tone: 'done', topic: 'undo', text: () => t(key, { description: say(description), count }) })
  }

  function step(direction: Direction): Promise<unknown> {
    return editor.inTurn(async () => {
      const edit = (await ask('history.next', {}))[direction]
      if (!edit) return
      if (edit.isRemoval) recording.leave()
      const result = await take(direction)
      if (!showPlace(result)) announce(direction, result)
    })
  }

  /** Takes back one change, even if others have come since. */
  async function undoBatch(batch: string): Promise<void> {
    const result = await take('undo', batch)
    if (result.recordings > 0 || result.recordingId === null) announce('undo', result)
  }

  /** Says what has been done, and offers to take it back. */
  function offer(text: Notice['text'], batch: string | null): void {
    const action = batch ? { label: t('actions.undo'), run: () => editor.inTurn(() => undoBatch(batch)) } : undefined
    notices.show({ tone: 'done', topic: 'undo', text, action })
  }

  return {
    canUndo,
    canRedo,
    step,
    undoBatch,
    offer,
  }
})
