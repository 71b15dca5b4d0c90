import { defineStore } from 'pinia'
import { ref } from 'vue'
import { relabel } from '../../../core/annotation/edits/item-edits.ts'
import type { Item } from '../../../core/annotation/tier.ts'
import { UserError } from '../../../core/errors.ts'
import { t } from '../../i18n/index.ts'
import { useRecording } from '../recording.ts'
import { useSelection } from '../selection.ts'
import { useEditor } from './editor.ts'

/** The label that is being typed. It remembers its item, since the click that ends it also moves the selection. */
export const useTyping = defineStore('typing', () => {
  const recording = useRecording()
  const selection = useSelection()
  const editor = useEditor()
  const text = ref<string>()
  /** Counts the labels begun, since one may follow another without the field closing. */
  const begun = ref(0)
  const selectsAll = ref(false)
  let target: { tierId: number; item: Item; index: number } | undefined

  /** With the item's own text, selected; or with the first character of a new one. */
  function begin(character?: string): void {
    const { editableTier, item, index } = selection
    if (!editableTier || !item) return
    target = { tierId: editableTier.id, item, index }
    text.value = character ?? item.text
    selectsAll.value = character === undefined
    begun.value++
  }

  function cancel(): void {
    target = text.value = undefined
  }

  function finish(): void {
    const [typed, typedAt] = [text.value?.toWellFormed(), target]
    cancel()
    if (typed === undefined || !typedAt) return
    void editor.inTurn(() => {
      const { tierId, item, index } = typedAt
      const tier = recording.tiers.find(({ id }) => id === tierId)
      if (!tier || tier.items[index]?.start !== item.start) throw new UserError(t('label.typingLost', { text: typed }))
      return editor.commit(t('label.edits.relabel', { text: typed, tier: tier.name }), relabel(tier, index, typed))
    })
  }

  return { text, begun, selectsAll, begin, cancel, finish }
})
