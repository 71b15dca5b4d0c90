<script setup lang="ts">
import { ArrowUpRight, Play, Volume2, X } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import type { OutputOf } from '../../core/api/contract.ts'
import { t } from '../i18n/index.ts'
import { usePlayer } from '../playback/player.ts'
import { useNavigation } from '../shell/navigation.ts'
import { ask } from '../shell/project.ts'
import IconButton from '../widgets/IconButton.vue'
import ClassPlot from './ClassPlot.vue'
import type { Inventory } from './inventories.ts'
import { plotScaleOf } from './plot-scale.ts'

type Member = OutputOf<'classes.members'>[number]

const { inventory, contourClass } = defineProps<{ inventory: Inventory; contourClass: Inventory['classes'][number] }>()
defineEmits<{ close: [] }>()

const player = usePlayer()
const navigation = useNavigation()
const members = shallowRef<Member[]>([])
const pointedAt = shallowRef<Member>()
const scale = computed(() => plotScaleOf(inventory))

async function loadMore(): Promise<void> {
  const shown = members.value
  const page = await ask('classes.members', {
    name: inventory.summary.name,
    classId: contourClass.id,
    offset: shown.length,
  })
  members.value = [...shown, ...page]
}

const isPlaying = ({ recordingId, start }: Member): boolean =>
  player.playing?.recordingId === recordingId && player.playing.start === start

void loadMore()
</script>

<template>
  <aside class="side-panel stack detail" :aria-label="contourClass.name">
    <div class="row">
      <h2 class="clip">{{ contourClass.name }}</h2>
      <span class="muted grow">{{ t('classes.members', { count: contourClass.count }) }}</span>
      <IconButton :icon="X" :label="t('shell.close')" @click="$emit('close')" />
    </div>
    <div class="card plot">
      <ClassPlot :contour-class :scale :width="250" :height="160" :highlight="pointedAt?.cents" />
      <p class="row muted small axis">
        <span>0</span><span>{{ t('classes.plotTime') }}</span
        ><span>1</span>
      </p>
    </div>
    <h3>{{ t('classes.detail.typical') }}</h3>
    <ul class="grow members" @mouseleave="pointedAt = undefined">
      <li
        v-for="(member, rank) in members"
        :key="rank"
        class="row"
        @mouseenter="pointedAt = member"
        @focusin="pointedAt = member"
      >
        <IconButton
          :icon="isPlaying(member) ? Volume2 : Play"
          :label="t('classes.detail.play', { label: member.label })"
          :aria-pressed="isPlaying(member)"
          @click="player.play(member)"
        />
        <strong class="clip">{{ member.label }}</strong>
        <span class="grow clip muted small">{{ member.recording }}</span>
        <span class="muted small">{{ t('classes.detail.error', { count: Math.round(member.rmsCents) }) }}</span>
        <IconButton
          :icon="ArrowUpRight"
          :label="t('classes.detail.open', { label: member.label })"
          @click="navigation.go('label', member)"
        />
      </li>
      <li v-if="members.length > 0 && members.length < contourClass.count">
        <button class="entry" @click="loadMore">{{ t('classes.detail.more') }}</button>
      </li>
    </ul>
  </aside>
</template>

<style scoped>
.detail {
  width: 310px;
  padding-top: 8px;
}

.plot {
  padding: 10px;
}

.axis {
  justify-content: space-between;
  padding-left: 26px;
}

.members {
  overflow-y: auto;
}

.members .row {
  gap: 6px;
  white-space: nowrap;
}
</style>
