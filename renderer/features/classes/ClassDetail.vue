<script setup lang="ts">
import { ImageDown, X } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import { t } from '../../i18n/index.ts'
import { freeName } from '../models/training/presets.ts'
import { playedShare, useHearingKeys, type Audible } from '../voice/hearing.ts'
import HearingButtons from '../voice/HearingButtons.vue'
import { saveToFolder } from '../../shell/export-to-folder.ts'
import { ask } from '../../shell/project.ts'
import IconButton from '../../widgets/IconButton.vue'
import ClassChoice from './ClassChoice.vue'
import ClassPlot from './ClassPlot.vue'
import { useInventories, type Inventory, type Member, type ShownClass } from './inventories.ts'
import MemberList from './MemberList.vue'

const { inventory, contourClass } = defineProps<{ inventory: Inventory; contourClass: ShownClass }>()
defineEmits<{ close: [] }>()

const inventories = useInventories()
const typedName = ref(contourClass.name)
watch(
  () => contourClass.name,
  (name) => (typedName.value = name),
)
const isNameBlank = ref(false)
watch(
  () => inventory,
  () => (isNameBlank.value = false),
)
const pointed = shallowRef<Member>()
const chosen = shallowRef<Member>()
const played = computed(() => playedShare(chosen.value))
const highlight = computed(() => (played.value === undefined ? pointed.value : chosen.value))
const audible = computed((): Audible | undefined => {
  if (!chosen.value) return undefined
  const { recordingId, start, end, label, recording } = chosen.value
  return {
    ...{ recordingId, start, end, contour: { kind: 'classes', name: inventory.summary.name } },
    label: t('hearing.member', { label: label || recording, name: contourClass.name }),
  }
})
const { hasKeys, takeKeys } = useHearingKeys(() => audible.value)
const others = computed(() => inventory.classes.filter(({ id }) => id !== contourClass.id))
const duration = computed(() => {
  const { meanSeconds, sdSeconds } = contourClass.profile
  return t('classes.detail.duration', { mean: Math.round(1000 * meanSeconds), sd: Math.round(1000 * sdSeconds) })
})

function rename(): Promise<unknown> | undefined {
  const to = typedName.value.trim()
  typedName.value = contourClass.name
  isNameBlank.value = to === ''
  if (to === '' || to === contourClass.name) return undefined
  return inventories.edit({ operation: 'rename', targets: [contourClass.id], to })
}

function split(): Promise<unknown> {
  const to = freeName(
    contourClass.name,
    inventory.classes.map(({ name }) => name),
  )
  return inventories.edit({ operation: 'split', targets: [contourClass.id], to })
}

const save = (): Promise<void> =>
  saveToFolder((out) => ask('classes.draw', { name: inventory.summary.name, target: contourClass.id, out }))
</script>

<template>
  <aside class="side-panel stack detail" :aria-label="contourClass.name" @pointerdown="takeKeys" @focusin="takeKeys">
    <div class="row">
      <input v-model="typedName" class="grow name" :aria-label="t('classes.detail.name')" @change="rename" />
      <IconButton :icon="X" :label="t('shell.close')" @click="$emit('close')" />
    </div>
    <p v-if="isNameBlank" class="caution small" role="alert">{{ t('classes.detail.blankName') }}</p>
    <p v-if="contourClass.count > 0" class="small">
      {{ t('classes.members', { count: contourClass.count }) }} · {{ duration }} ·
      <span :title="t('classes.detail.chao')">{{
        t('classes.detail.chaoValue', { digits: contourClass.profile.chao })
      }}</span>
    </p>
    <div class="card plot">
      <ClassPlot :contour-class :width="250" :height="150" :highlight :played />
      <p class="muted small">{{ t('classes.detail.legend') }}</p>
    </div>
    <div class="row">
      <button :disabled="contourClass.count < 2" @click="split">
        {{ t('classes.detail.split') }}
      </button>
      <ClassChoice
        :classes="others"
        @choose="inventories.edit({ operation: 'merge', targets: [contourClass.id, $event] })"
      >
        {{ t('classes.detail.merge') }}
      </ClassChoice>
      <span class="grow" />
      <IconButton :icon="ImageDown" :label="t('classes.detail.save')" @click="save" />
    </div>
    <div v-if="contourClass.count > 0" class="row card hearing" :aria-current="hasKeys">
      <span class="grow clip small" :title="audible?.label">{{ audible?.label }}</span>
      <HearingButtons :audible />
    </div>
    <MemberList v-model:chosen="chosen" v-model:pointed="pointed" :contour-class :others />
  </aside>
</template>

<style scoped>
.detail {
  gap: 7px;
  width: 320px;
  padding: 10px 12px;
}

.name {
  font-weight: 650;
}

.hearing {
  padding: 0 2px 0 10px;
}

.plot {
  padding: 8px 10px 6px;
}
</style>
