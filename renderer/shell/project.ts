import { useSessionStorage, useTimeoutFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import type { CallName, ChangeCause, InputOf, OutputOf } from '../../core/contract.ts'
import { useBackups } from '../features/backup/backups.ts'
import { t } from '../i18n/index.ts'
import { say } from '../i18n/messages.ts'
import { call, desktop, onBackendEvent } from './host/api.ts'
import { servedProject } from './host/browser-connection.ts'
import { usePathPicker } from './host/path-picker.ts'
import { BACKGROUND_JOBS } from './jobs.ts'
import { useNavigation } from './navigation.ts'
import { useNotices } from './notices.ts'
import { useQuestions } from './questions.ts'
import { useSettings } from './settings.ts'
import { retryFailedLoads } from './use-loaded.ts'

export const useProject = defineStore('project', () => {
  const navigation = useNavigation()
  const picker = usePathPicker()
  const current = shallowRef<OutputOf<'project.open'>>()
  /** So that reloading the page comes back to the project. */
  const lastPath = useSessionStorage('project', '')

  async function show(project: typeof current.value): Promise<void> {
    const previous = current.value?.path
    if (previous !== project?.path) current.value = project
    const notices = useNotices()
    if (previous && previous !== project?.path) notices.leaveProject()
    // A failure to open one no longer holds, but what a restore has just said does.
    else notices.dismissFailures()
    if (previous === project?.path) retryFailedLoads()
    lastPath.value = project?.path ?? ''
    document.title = project ? `${project.name} – Tonewright` : 'Tonewright'
    navigation.restart(project ? 'corpus' : 'start')
    if (previous && previous !== project?.path) await call('project.close', { project: previous })
  }

  /** Closing a project cancels its jobs, so the user is asked if there are any. */
  async function mayLeave(): Promise<boolean> {
    const own = (await call('jobs.list', {})).filter(
      (job) => job.project === current.value?.path && !BACKGROUND_JOBS.includes(job.call),
    )
    if (!current.value || own.length === 0) return true
    const answer = await useQuestions().put({
      title: t('shell.leaving.title', { name: current.value.name }),
      lines: [t('shell.leaving.hint', { stages: own.map(({ stage }) => say(stage)).join(', ') })],
      answers: { stop: t('shell.leaving.confirm') },
    })
    return answer !== undefined
  }

  async function open(path: string): Promise<void> {
    if (path !== current.value?.path && !(await mayLeave())) return
    const opened = await call('project.open', { project: path }).catch((error: unknown) =>
      useBackups().offerAfter(error, path),
    )
    if (opened) await show(opened)
  }

  async function openFirst(): Promise<void> {
    const asked = await (desktop ? desktop.firstProject() : servedProject())
    // A tab that was closed has left its jobs running.
    const path = lastPath.value || (await call('jobs.list', {})).find((job) => job.project)?.project || asked
    if (path) await open(path)
  }

  async function chooseAndOpen(): Promise<void> {
    const [path] = await picker.choose({ kind: 'open-project', title: t('shell.start.open') })
    if (path) await open(path)
  }

  async function create(): Promise<void> {
    let created: string | undefined
    await picker.choose({ kind: 'new-project', title: t('shell.start.create'), name: 'study' }, async (project) => {
      created = (await call('project.create', { project })).path
    })
    if (created) await open(created)
  }

  async function openDemo(fromText = false): Promise<void> {
    await open((await call('demo.open', { fromText })).project)
  }

  return { current, mayLeave, open, openFirst, chooseAndOpen, create, openDemo, close: () => show(undefined) }
})

/** A call on the open project, in the labeller's name. */
export function ask<Name extends CallName>(name: Name, input: Omit<InputOf<Name>, 'project'>): Promise<OutputOf<Name>> {
  return call(name, {
    labeller: useProject().current?.share?.labeller ?? useSettings().labeller,
    ...input,
    project: useProject().current?.path,
  } as InputOf<Name>)
}

/** Hears, for as long as the calling component or store lives, of each call that wrote to the open project. */
export function onProjectChange(listener: (call: ChangeCause) => void): void {
  const project = useProject()
  onBackendEvent((event) => event.type === 'changed' && event.project === project.current?.path && listener(event.call))
}

/**
 * For results that take a walk over the whole corpus: `refresh` runs after each change that `matters`, except that
 * Label's edits, which come by the hundred, are caught up with when the view changes.
 */
export function onSettledChange(matters: (call: ChangeCause) => boolean, refresh: () => unknown): void {
  const navigation = useNavigation()
  let isBehind = false
  function catchUp(): void {
    if (isBehind) refresh()
    isBehind = false
  }
  onProjectChange((call) => {
    isBehind ||= matters(call)
    if (!call.startsWith('edit.') || navigation.place.view !== 'label') catchUp()
  })
  watch(() => navigation.place.view, catchUp)
}

const PAUSE_MS = 1500

/** For whether a result on show has become stale: `refresh` runs once the changes have paused. */
export function afterChanges(refresh: () => unknown): void {
  const { start } = useTimeoutFn(refresh, PAUSE_MS, { immediate: false })
  onProjectChange(() => start())
}
