import { useEventListener } from '@vueuse/core'
import { defineStore } from 'pinia'
import { ref } from 'vue'
import { causeOf, UserError } from '../../../core/errors.ts'
import { sameItems } from '../../../core/methods/annotation/edits/change.ts'
import { relabel } from '../../../core/methods/annotation/edits/item-edits.ts'
import type { Item } from '../../../core/methods/annotation/tier.ts'
import { msg, verbatim } from '../../../core/output/message.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { desktop } from '../../shell/host/api.ts'
import { useRecording } from '../recording.ts'
import { reveal } from '../reveal.ts'
import { useSelection } from '../selection.ts'
import { useEditor } from './editor.ts'

interface Target {
  tierId: number
  item: Item
  index: number
}

/** The label that is being typed. It remembers its item, since the click that ends it also moves the selection. */
export const useTyping = defineStore('typing', () => {
  const recording = useRecording()
  const selection = useSelection()
  const editor = useEditor()
  const text = ref<string>()
  /** Counts the labels begun, since one may follow another without the field closing. */
  const begun = ref(0)
  const selectsAll = ref(false)
  let target: Target | undefined

  /** With the item's own text, selected; or with the first character of a new one. */
  function begin(character?: string): void {
    const { editableTier, item, index } = selection
    if (!editableTier || !item) return
    target = { tierId: editableTier.id, item, index }
    revealTarget()
    text.value = character ?? item.text
    selectsAll.value = character === undefined
    begun.value++
  }

  function beginNeighbour(step: 1 | -1): void {
    selection.stepItem(step)
    begin()
  }

  /** Does to the text what a character or Backspace would do in the field. */
  function press(key: string): void {
    const kept = selectsAll.value ? [] : [...(text.value ?? '')]
    text.value = (key === 'Backspace' ? kept.slice(0, -1) : [...kept, key]).join('')
    selectsAll.value = false
  }

  /** The wheel can carry the item away while its field stays open. */
  function revealTarget(): void {
    if (target) reveal({ ...target.item, tierId: target.tierId })
  }

  function cancel(): void {
    target = text.value = undefined
  }

  async function finish(): Promise<void> {
    const [typed, typedAt] = [text.value?.toWellFormed(), target]
    cancel()
    if (typed === undefined || !typedAt) return
    await editor.inTurn(() =>
      store(typedAt, typed).catch((error: unknown) => {
        throw new UserError(verbatim(t('label.typingLost', { text: typed, cause: say(causeOf(error)) })))
      }),
    )
  }

  async function store({ tierId, item, index }: Target, typed: string): Promise<void> {
    const tier = recording.tiers.find(({ id }) => id === tierId)
    if (!tier || !sameItems(tier.items.slice(index, index + 1), [item]))
      throw new UserError(verbatim(t('label.itemChanged')))
    await editor.commit(msg('Label “{text}” in {tier}', { text: typed, tier: tier.name }), relabel(tier, index, typed))
  }

  // A browser may drop the request of a page that is closing, so it is asked to wait. Electron delivers one that has
  // been sent, and asks the user nothing, so there the window closes itself once the waiting edits are stored.
  useEventListener('beforeunload', (event) => {
    const wasBusy = editor.isBusy()
    void finish()
    if (!(desktop ? wasBusy : editor.isBusy())) return
    event.preventDefault()
    if (desktop) void editor.inTurn(() => true).then((isStored) => isStored && window.close())
  })

  return { text, begun, selectsAll, begin, beginNeighbour, press, revealTarget, cancel, finish }
})
