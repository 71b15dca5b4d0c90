<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import type { Recording } from '../../../editor/recording.ts'
import { useSelection } from '../../../editor/selection.ts'
import { lengthOf } from '../../../editor/time-span.ts'
import { t } from '../../../i18n/index.ts'
import { say } from '../../../i18n/messages.ts'
import { saveToFolder } from '../../../shell/export-to-folder.ts'
import { ask } from '../../../shell/project.ts'
import FormField from '../../../widgets/FormField.vue'
import IconButton from '../../../widgets/IconButton.vue'
import { newTestFromFolder } from '../../listening/from-folder.ts'
import { useContinuum } from './continuum.ts'
import DimensionFields from './DimensionFields.vue'
import StepButtons from './StepButtons.vue'
import { TARGET_KINDS } from './target.ts'

const { recording } = defineProps<{ recording: Recording }>()
const continuum = useContinuum()
const selection = useSelection()
const target = computed(() => (continuum.request ? continuum.target : undefined))
const saved = shallowRef<{ folder: string; settings: string }>()

function save(): Promise<void> | undefined {
  const { request } = continuum
  if (!request) return undefined
  return saveToFolder(
    async (out) => {
      const result = await ask('continuum.save', { ...request, out })
      saved.value = { folder: result.out, settings: JSON.stringify(request) }
      return result
    },
    {
      title: t('continuum.saveTitle'),
      subfolder: `${recording.name}-continuum`.replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-'),
    },
  )
}
</script>

<template>
  <aside class="side-panel stack panel" data-after-editor tabindex="-1" :aria-label="t('continuum.title')">
    <div class="row">
      <h2 class="grow">{{ t('continuum.title') }}</h2>
      <IconButton :icon="X" :label="t('continuum.close')" @click="continuum.isOpen = false" />
    </div>
    <div class="thirds" role="group" :aria-label="t('continuum.take')">
      <button
        v-for="kind in TARGET_KINDS"
        :key="kind"
        :title="t(`continuum.kindHints.${kind}`)"
        :aria-pressed="target?.kind === kind"
        :disabled="kind === 'stretch' && lengthOf(selection.span) === 0"
        @mousedown.prevent
        @click="continuum.take(kind)"
      >
        {{ t(`continuum.kinds.${kind}`) }}
      </button>
    </div>
    <p class="muted small">{{ t(target ? `continuum.kindHints.${target.kind}` : 'continuum.empty') }}</p>
    <div v-if="target" class="thirds">
      <FormField :label="t('continuum.start')">
        <input v-model.lazy="target.start" type="number" min="0" step="0.01" />
      </FormField>
      <FormField v-if="target.kind !== 'stretch'" :label="t('continuum.point')">
        <input v-model.lazy="target.at" type="number" min="0" step="0.005" />
      </FormField>
      <FormField :label="t('continuum.end')">
        <input v-model.lazy="target.end" type="number" min="0" step="0.01" />
      </FormField>
      <FormField v-if="target.kind === 'stretch'" :label="t('continuum.glide')" :title="t('continuum.glideHint')">
        <input v-model.lazy="continuum.glideMs" type="number" min="10" step="10" />
      </FormField>
    </div>
    <DimensionFields />
    <p v-if="continuum.shown?.problem" class="caution small" role="status">{{ say(continuum.shown.problem) }}</p>
    <template v-if="continuum.shown?.preview">
      <StepButtons :input="continuum.shown.input" :preview="continuum.shown.preview" />
      <p v-for="(caution, index) in continuum.shown.preview.cautions" :key="index" class="caution small" role="status">
        {{ say(caution) }}
      </p>
      <div class="row">
        <button class="primary" @click="save">{{ t('continuum.save') }}</button>
        <button v-if="saved?.settings === JSON.stringify(continuum.request)" @click="newTestFromFolder(saved.folder)">
          {{ t('continuum.makeTest') }}
        </button>
      </div>
    </template>
  </aside>
</template>

<style scoped>
.panel {
  --control-height: 26px;
  gap: 8px;
  width: 292px;
  padding: 6px 10px 10px;
}

.panel > :deep(*) {
  flex: none;
}

.caution::first-letter {
  text-transform: uppercase;
}

.thirds {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 4px;
}
</style>
