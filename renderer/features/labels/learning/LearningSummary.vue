<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../../../i18n/index.ts'
import { say } from '../../../i18n/messages.ts'
import { useNavigation } from '../../../shell/navigation.ts'
import { useDrawer } from '../drawer.ts'
import { useLearning } from './learning.ts'
import { percentOf } from './wording.ts'

const { tier } = defineProps<{ tier: string }>()
const learning = useLearning()
const navigation = useNavigation()
const drawer = useDrawer()
const learnt = computed(() => learning.learning.find((it) => it.tier === tier)?.learnt)
const shortfall = computed(() => learning.shortfalls.get(tier))
const proposal = computed(() => learning.proposalFor(tier))

/** The drawer would take a third of the editor, and the inspector says the same. */
function label(recordingId: number): void {
  if (drawer.tab === 'learning') drawer.tab = undefined
  navigation.go('label', { recordingId })
}
</script>

<template>
  <p v-if="learnt" class="small" :title="t('learning.kappa', { kappa: learnt.kappa?.toFixed(2) ?? '–' })">
    {{
      t(learnt.isImported ? 'learning.agreesImported' : 'learning.agrees', {
        percent: percentOf(learnt.agreement),
        count: learnt.recordings,
      })
    }}
  </p>
  <p v-else class="small">{{ shortfall ? say(shortfall) : t('learning.tooLittle') }}</p>
  <button
    v-if="proposal"
    class="proposal"
    :title="t('learning.proposalHint')"
    @mousedown.prevent
    @click="label(proposal.id)"
  >
    <span class="clip">{{ t('learning.proposal', { name: proposal.name }) }}</span>
  </button>
</template>

<style scoped>
.proposal {
  align-self: start;
  max-width: 100%;
}
</style>
