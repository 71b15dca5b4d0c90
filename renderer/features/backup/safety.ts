import { defineStore } from 'pinia'
import { nextTick, shallowRef } from 'vue'
import type { OutputOf } from '../../../core/contract.ts'
import { call, onBackendEvent } from '../../shell/host/api.ts'
import { usePathPicker } from '../../shell/host/path-picker.ts'
import { t } from '../../i18n/index.ts'
import { chooseOutFolder } from '../../shell/export-to-folder.ts'
import { useNotices } from '../../shell/notices.ts'
import { ask, useProject } from '../../shell/project.ts'
import { announcePacks } from './announce-packs.ts'
import { useAudioFiles } from './audio.ts'
import { say } from '../../i18n/messages.ts'

/** The integrity check, packs, and news from the core about backups. */
export const useSafety = defineStore('safety', () => {
  const project = useProject()
  const notices = useNotices()
  const picker = usePathPicker()
  const findings = shallowRef<OutputOf<'project.verify'>['findings']>([])

  async function reopen(path: string): Promise<void> {
    await project.close()
    await nextTick()
    await project.open(path)
  }

  onBackendEvent((event) => {
    if (event.type === 'warning') notices.show({ tone: 'warning', isLasting: true, text: () => say(event.message) })
    if (event.type === 'replaced' && event.project === project.current?.path) reopen(event.project).catch(notices.fail)
  })

  async function verify(): Promise<void> {
    const result = await ask('project.verify', {})
    findings.value = result.findings
    if (result.findings.length === 0)
      notices.show({ tone: 'done', text: t('safety.verify.whole', { count: result.audioFiles }) })
    await useAudioFiles().refresh()
  }

  async function pack(): Promise<void> {
    const out = await chooseOutFolder({ title: t('safety.packTitle') })
    if (!out) return
    const packed = await ask('project.pack', { out })
    announcePacks([packed], t('safety.packed', { count: packed.audioFiles, file: packed.file }))
  }

  async function unpack(): Promise<void> {
    const [file] = await picker.choose({ kind: 'files', title: t('shell.start.unpack') })
    if (!file) return
    // A labeller who opens their pack again next day must find their work, not a fresh copy.
    const unpacked = await call('project.unpack', { file, resume: true })
    await project.open(unpacked.project)
    if (unpacked.files === 0) notices.show({ tone: 'done', text: t('safety.resumed') })
  }

  return { findings, verify, pack, unpack }
})
