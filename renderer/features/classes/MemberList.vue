<script setup lang="ts">
import { ArrowRightLeft, ArrowUpRight, Play, TriangleAlert, Volume2 } from '@lucide/vue'
import { ref, toRef, watch } from 'vue'
import { t } from '../../i18n/index.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { usePlayer } from '../voice/player.ts'
import { useNavigation } from '../../shell/navigation.ts'
import { ask } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import IconButton from '../../widgets/IconButton.vue'
import ClassChoice from './ClassChoice.vue'
import { useInventories, type Member, type ShownClass } from './inventories.ts'

const ORDERS = ['typical', 'outliers'] as const

const { contourClass } = defineProps<{ contourClass: ShownClass; others: ShownClass[] }>()
/** The member whose own path is drawn. */
const pointed = defineModel<Member>('pointed')
/** The member that the hearing keys play. */
const chosen = defineModel<Member>('chosen')

const inventories = useInventories()
const corpus = useCorpus()
const player = usePlayer()
const navigation = useNavigation()
const order = toRef(inventories.choices, 'memberOrder')
const limit = ref(30)
const { loaded: members } = useLoaded(
  () => ({ ...inventories.version, classId: contourClass.id, order: order.value, limit: limit.value }),
  (input) => ask('classes.members', input),
)
watch(members, (all) => {
  chosen.value = all?.find(({ unit }) => unit === chosen.value?.unit) ?? all?.at(0)
  pointed.value = all?.find(({ unit }) => unit === pointed.value?.unit)
})

const placeOf = ({ recordingId, recording }: Member): string => corpus.distinctName(recordingId, recording)
const isPlaying = ({ recordingId, start }: Member): boolean =>
  player.playing?.recordingId === recordingId && player.playing.start === start
</script>

<template>
  <div class="row orders">
    <button v-for="it in ORDERS" :key="it" class="quiet" :aria-pressed="order === it" @click="order = it">
      {{ t(`classes.detail.orders.${it}`) }}
    </button>
    <span class="grow" />
    <span class="muted small" :title="t('classes.detail.distanceHint')">{{ t('classes.detail.distance') }}</span>
  </div>
  <p v-if="contourClass.count === 0" class="muted">{{ t('classes.detail.empty') }}</p>
  <ul v-else-if="members" class="grow members" @mouseleave="pointed = undefined">
    <li
      v-for="member in members"
      :key="member.unit"
      class="row"
      :aria-current="member.unit === chosen?.unit"
      @mouseenter="pointed = member"
      @pointerdown="chosen = member"
      @focusin="chosen = pointed = member"
    >
      <IconButton
        :icon="isPlaying(member) ? Volume2 : Play"
        :label="t('classes.detail.play', { label: member.label })"
        :aria-pressed="isPlaying(member)"
        @click="player.play(member)"
      />
      <strong class="clip">{{ member.label }}</strong>
      <span class="grow clip muted small" :title="placeOf(member)">{{ placeOf(member) }}</span>
      <span v-if="member.doubtful" class="row caution" role="img" :title="t('classes.detail.doubtful')"
        ><TriangleAlert
      /></span>
      <span
        class="muted small"
        :title="
          t('classes.detail.bothErrors', {
            distance: Math.round(member.distanceCents),
            error: Math.round(member.rmsCents),
          })
        "
        >{{ Math.round(member.distanceCents) }}</span
      >
      <ClassChoice
        class="icon"
        :classes="others"
        :title="t('classes.detail.move', { label: member.label })"
        @choose="inventories.edit({ operation: 'move', targets: [$event], unit: member.unit })"
      >
        <ArrowRightLeft />
      </ClassChoice>
      <IconButton
        :icon="ArrowUpRight"
        :label="t('classes.detail.open', { label: member.label })"
        @click="navigation.go('label', member)"
      />
    </li>
    <li v-if="members.length < contourClass.count">
      <button class="entry" @click="limit *= 2">{{ t('classes.detail.more') }}</button>
    </li>
  </ul>
</template>

<style scoped>
.orders {
  gap: 2px;
}

.members {
  min-height: 110px;
  overflow-y: auto;
}

.members .row {
  gap: 4px;
  white-space: nowrap;
}

.members [aria-current='true'] {
  border-radius: var(--radius);
  background: var(--accent-soft);
}
</style>
