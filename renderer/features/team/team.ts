import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import type { InputOf, OutputOf } from '../../../core/contract.ts'
import { t } from '../../i18n/index.ts'
import { chooseOutFolder } from '../../shell/export-to-folder.ts'
import { usePathPicker } from '../../shell/host/path-picker.ts'
import { ask, useProject } from '../../shell/project.ts'
import { useUndo } from '../../shell/undo.ts'
import { announcePacks } from '../backup/announce-packs.ts'
import { useLabellerName } from './labeller-name.ts'
import { useShares } from './shares.ts'

/** Sharing the work, and merging it back. */
export const useTeam = defineStore('team', () => {
  const project = useProject()
  const name = useLabellerName()
  const dialog = shallowRef<'share' | 'differences'>()
  const preview = shallowRef<OutputOf<'team.merge'> & { file: string }>()
  watch(
    () => project.current,
    () => (dialog.value = preview.value = undefined),
  )

  async function beginShare(): Promise<void> {
    if (await name.require()) dialog.value = 'share'
  }

  async function deal(input: Omit<InputOf<'team.deal'>, 'project' | 'out'>): Promise<void> {
    const out = await chooseOutFolder({ title: t('team.share.folder') })
    if (!out) return
    dialog.value = undefined
    const { packs } = await ask('team.deal', { ...input, out }).finally(useShares().reload)
    announcePacks(packs, t('team.share.done', { count: packs.length, folder: out }))
  }

  async function sendBack(): Promise<void> {
    const out = (await name.require()) && (await chooseOutFolder({ title: t('safety.packTitle') }))
    if (!out) return
    const pack = await ask('project.pack', { out, withoutAudio: true })
    announcePacks([pack], t('team.sentBack', { file: pack.file }))
  }

  async function beginMerge(): Promise<void> {
    if (!(await name.require())) return
    const [file] = await usePathPicker().choose({ kind: 'files', title: t('team.merge.choose') })
    if (file) preview.value = { ...(await ask('team.merge', { file, preview: true })), file }
  }

  async function merge(file: string): Promise<void> {
    preview.value = undefined
    const { recordings, batch } = await ask('team.merge', { file })
    useUndo().offer(t('team.merge.done', { count: recordings }), batch)
  }

  return { dialog, preview, beginShare, deal, sendBack, beginMerge, merge }
})
