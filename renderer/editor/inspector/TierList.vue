<script setup lang="ts">
import { ref } from 'vue'
import { addTiers, checkTierName, roleForName } from '../../../core/methods/annotation/edits/tier-edits.ts'
import type { TierType } from '../../../core/methods/annotation/tier.ts'
import { runAction } from '../../shell/actions/actions.ts'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import { useEditor } from '../editing/editor.ts'
import type { Recording } from '../recording.ts'
import { useSelection } from '../selection.ts'
import { useVocabularies } from '../vocabularies.ts'
import TierCard from './TierCard.vue'
import { msg } from '../../../core/output/message.ts'

const { recording } = defineProps<{ recording: Recording }>()
const editor = useEditor()
const selection = useSelection()
const vocabularies = useVocabularies()
const newName = ref('')

function add({ submitter }: SubmitEvent): unknown {
  const tier = { name: newName.value.trim(), type: (submitter as HTMLButtonElement).value as TierType }
  checkTierName(recording.tiers, tier.name)
  newName.value = ''
  return editor.inTurn(async () => {
    const role = roleForName(recording.tiers, tier)
    const vocabulary = await vocabularies.usualFor({ ...tier, items: [] }, role)
    await editor.commit(
      msg('Add the tier {tier}', { tier: tier.name }),
      addTiers(recording.tiers, [{ ...tier, role, vocabulary }], recording.seconds),
    )
    selection.tierId = recording.tiers.at(-1)?.id
  })
}
</script>

<template>
  <div class="stack">
    <ul>
      <TierCard v-for="tier in recording.tiers" :key="tier.id" :tier />
    </ul>
    <form class="stack gap-4" @submit.prevent="add">
      <FormField :label="t('label.tiers.newName')"><input v-model="newName" required /></FormField>
      <div class="pair gap-4">
        <button value="interval">{{ t('label.tiers.addInterval') }}</button>
        <button value="point">{{ t('label.tiers.addPoint') }}</button>
      </div>
    </form>
    <button
      v-for="action in [
        'addXJToBITiers',
        'addXJToBIEverywhere',
        'draftRecording',
        'findSpeechHere',
        'typeTranscript',
        'alignRecording',
      ] as const"
      :key="action"
      class="wrapping"
      @mousedown.prevent
      @click="runAction(action)"
    >
      {{ t(`actions.${action}`) }}
    </button>
  </div>
</template>

<style scoped>
.wrapping {
  height: auto;
  min-height: var(--control-height);
  padding: 0 4px;
  white-space: normal;
}
</style>
