<script setup lang="ts">
import { ChevronLeft, ChevronRight, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import type { ModelSummary } from '../../../../core/features/models/outputs.ts'
import { TIMINGS } from '../../../../core/methods/hsmm/training.ts'
import { t } from '../../../i18n/index.ts'
import HearingHint from '../../voice/HearingHint.vue'
import { saveToFolder } from '../../../shell/export-to-folder.ts'
import { ask } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import IconButton from '../../../widgets/IconButton.vue'
import { useModelSets } from '../model-sets.ts'
import { isFlattered } from '../wording.ts'
import { usePhrasePlace } from './phrase-place.ts'
import PhraseCard from './PhraseCard.vue'

const PAGE = 12

const { summary } = defineProps<{ summary: ModelSummary }>()
const modelSets = useModelSets()
const place = usePhrasePlace()
const { loaded: page } = useLoaded(
  () => ({ ...modelSets.version, name: summary.name, timing: place.timing, offset: place.offset }),
  async ({ name, timing, offset }) => ({
    timing,
    offset,
    ...(await ask('models.phrases', { name, timing, offset, limit: PAGE, figures: true })),
  }),
)
const lastOffset = computed(() => PAGE * Math.max(0, Math.ceil((page.value?.total ?? 0) / PAGE) - 1))

const saveAll = (): Promise<void> =>
  saveToFolder((out) => ask('models.phrases', { name: summary.name, timing: place.timing, limit: 0, out }))
</script>

<template>
  <p v-if="!page" class="muted">{{ t('models.loading') }}</p>
  <p v-else-if="page.total === 0" class="muted">{{ t('models.phrases.none') }}</p>
  <template v-else>
    <div class="row">
      <select v-if="summary.scores?.predicted" v-model="place.timing" :aria-label="t('models.phrases.timing')">
        <option v-for="value in TIMINGS" :key="value" :value>{{ t(`models.compare.groups.${value}`) }}</option>
      </select>
      <IconButton
        :icon="ChevronLeft"
        :label="t('models.phrases.worse')"
        :disabled="place.offset === 0"
        @click="place.offset -= PAGE"
      />
      <span role="status">
        {{
          t(page.kind === 'accent phrase' ? 'models.phrases.accentPhrases' : 'models.phrases.breathGroups', {
            first: page.offset + 1,
            last: page.offset + page.phrases.length,
            total: page.total,
          })
        }}
      </span>
      <IconButton
        :icon="ChevronRight"
        :label="t('models.phrases.better')"
        :disabled="place.offset >= lastOffset"
        @click="place.offset += PAGE"
      />
      <button v-if="lastOffset > 0" class="quiet" @click="place.offset = place.offset < lastOffset ? lastOffset : 0">
        {{ t(place.offset < lastOffset ? 'models.phrases.toBest' : 'models.phrases.toWorst') }}
      </button>
      <span class="grow" />
      <button @click="saveAll">{{ t('drawer.saveCsv') }}</button>
    </div>
    <p class="muted small">
      {{ t('models.phrases.legend') }} {{ summary.crossValidation && t('models.phrases.leftOut') }} <HearingHint />
    </p>
    <p v-if="isFlattered(summary)" class="row small">
      <TriangleAlert class="caution" />{{ t('models.cautions.flattered') }}
    </p>
    <ul :key="`${page.name} ${page.timing} ${page.offset}`" class="phrases" :aria-label="t('models.tabs.phrases')">
      <PhraseCard
        v-for="(phrase, index) in page.phrases"
        :key="index"
        :phrase
        :figure="page.figures?.[index]"
        :rank="page.offset + index + 1"
        :set-name="page.name"
        :timing="page.timing"
      />
    </ul>
  </template>
</template>

<style scoped>
.phrases {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(400px, 1fr));
  gap: 10px;
  overflow-y: auto;
}
</style>
