<script setup lang="ts">
import { Download, Play, Square } from '@lucide/vue'
import { computed, nextTick, onBeforeUnmount, shallowRef, useTemplateRef, watch } from 'vue'
import type { OutputOf } from '../../../../core/contract.ts'
import { causeOf } from '../../../../core/errors.ts'
import { TARGETS } from '../../../../core/methods/unit-selection/search.ts'
import type { Text } from '../../../../core/output/message.ts'
import type { Recording } from '../../../editor/recording.ts'
import type { Span } from '../../../editor/time-span.ts'
import { t } from '../../../i18n/index.ts'
import { say } from '../../../i18n/messages.ts'
import { saveToFolder } from '../../../shell/export-to-folder.ts'
import { useJobs } from '../../../shell/jobs.ts'
import { fileNameOf } from '../../../shell/paths.ts'
import { ask } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import DataTable from '../../../widgets/DataTable.vue'
import FormField from '../../../widgets/FormField.vue'
import ModalDialog from '../../../widgets/ModalDialog.vue'
import SpotList from '../../../widgets/SpotList.vue'
import SvgFigure from '../../../widgets/SvgFigure.vue'
import { usePlayer } from '../../voice/player.ts'
import { JOINED_TIERS, useSelectionChoice } from './selection-choice.ts'

const { recording, span } = defineProps<{ recording: Recording; span: Span }>()
const emit = defineEmits<{ close: [] }>()
const choice = useSelectionChoice()
const player = usePlayer()
const jobs = useJobs()

const request = computed(() => ({ ...span, target: choice.target, tier: choice.joinedTier }))
const { loaded } = useLoaded(
  () => request.value,
  async (asked): Promise<{ asked: object; joined?: OutputOf<'selection.preview'>; refusal?: Text }> => {
    try {
      return { asked, joined: await ask('selection.preview', { recording: recording.id, ...asked }) }
    } catch (error) {
      return { asked, refusal: causeOf(error) }
    }
  },
)
const isCurrent = computed(() => loaded.value?.asked === request.value)
const joined = computed(() => loaded.value?.joined)
const rows = computed(() => joined.value?.units.map((unit) => ({ ...unit.from, wanted: unit })) ?? [])
const summary = computed(() => {
  if (!isCurrent.value) return t('unitSelection.join.working')
  const [units, cents] = [t('unitSelection.join.summary', { count: rows.value.length }), joined.value?.rmsCents]
  if (typeof cents === 'number') return t('unitSelection.join.distance', { units, cents: Math.round(cents) })
  return joined.value ? units : ''
})

function toggle(label: 'joined' | 'recorded'): unknown {
  if (player.playing?.label === label) return player.stop()
  const sound = label === 'joined' ? joined.value?.sound : undefined
  return player.play({ recordingId: recording.id, ...span, label, render: sound && (() => Promise.resolve(sound)) })
}
onBeforeUnmount(player.stop)

const save = (): Promise<void> =>
  saveToFolder((out) => ask('selection.join', { recordings: [recording.id], ...request.value, out }), {
    subfolder: `joined-${choice.target}`,
  })

const comparison = shallowRef<OutputOf<'selection.compare'>['tables']>()
const compared = useTemplateRef('compared')
const comparing = computed(() => jobs.of('selection.compare'))
watch(
  () => choice.joinedTier,
  () => (comparison.value = undefined),
)

async function compare(): Promise<void> {
  const tier = choice.joinedTier
  const { tables } = await ask('selection.compare', { speaker: [recording.speaker], tier, tables: true })
  if (tier === choice.joinedTier) comparison.value = tables
  await nextTick()
  compared.value?.scrollIntoView({ block: 'nearest' })
}
</script>

<template>
  <ModalDialog
    :title="t('unitSelection.join.title', { recording: recording.name })"
    :width="940"
    @close="emit('close')"
  >
    <p class="muted">{{ t('unitSelection.join.hint') }}</p>
    <div class="row controls">
      <FormField :label="t('unitSelection.join.target')">
        <select v-model="choice.target">
          <option v-for="it in TARGETS" :key="it" :value="it">{{ t(`unitSelection.join.targets.${it}`) }}</option>
        </select>
      </FormField>
      <FormField :label="t('unitSelection.units')">
        <select v-model="choice.joinedTier">
          <option v-for="it in JOINED_TIERS" :key="it" :value="it">{{ t(`unitSelection.join.tiers.${it}`) }}</option>
        </select>
      </FormField>
      <button type="button" class="primary" :disabled="!joined || !isCurrent" @click="toggle('joined')">
        <component :is="player.playing?.label === 'joined' ? Square : Play" />{{ t('unitSelection.join.play') }}
      </button>
      <button type="button" @click="toggle('recorded')">
        <component :is="player.playing?.label === 'recorded' ? Square : Play" />{{
          t('unitSelection.join.playOriginal')
        }}
      </button>
      <span class="grow" />
      <button type="button" :disabled="!joined" @click="save"><Download />{{ t('unitSelection.join.save') }}</button>
    </div>
    <p v-if="loaded?.refusal" class="banner danger" role="alert">{{ say(loaded.refusal) }}</p>
    <p role="status">{{ summary }}</p>
    <template v-if="joined">
      <p v-for="({ path, reason }, index) in joined.warnings.slice(0, 3)" :key="index" class="muted small">
        {{ fileNameOf(path) }}: {{ say(reason) }}
      </p>
      <SvgFigure :figure="joined.figure" @pick="player.play(rows[$event])" />
      <div class="row card units">
        <SpotList v-slot="{ row }" :rows :label="t('unitSelection.join.list')" @open="emit('close')">
          <strong class="clip">{{ row.label }}</strong>
          <span class="grow clip muted">{{
            t('unitSelection.join.standsFor', { label: row.wanted.label, seconds: row.wanted.start.toFixed(2) })
          }}</span>
        </SpotList>
      </div>
      <div v-if="!comparison" class="row">
        <button type="button" :disabled="comparing !== undefined" @click="compare">
          {{ t('unitSelection.join.compare') }}
        </button>
        <progress v-if="comparing" :value="comparing.fraction" :aria-label="t('unitSelection.join.working')" />
      </div>
      <div v-else ref="compared" class="stack">
        <DataTable :table="comparison.targets" :label="t('unitSelection.join.distances')" file="targets" />
        <DataTable :table="comparison.agreement" :label="t('unitSelection.join.agreement')" file="agreement" />
      </div>
    </template>
  </ModalDialog>
</template>

<style scoped>
.controls {
  align-items: end;
}

.units {
  align-items: stretch;
  height: 114px;
}
</style>
