<script setup lang="ts">
import { ArrowUpRight, ImageDown } from '@lucide/vue'
import { computed, onMounted, useTemplateRef } from 'vue'
import type { ScoredPhrase } from '../../../../core/features/models/outputs.ts'
import type { Timing } from '../../../../core/methods/hsmm/training.ts'
import type { Figure } from '../../../../core/output/figures/figure.ts'
import { t } from '../../../i18n/index.ts'
import { ask } from '../../../shell/project.ts'
import { useCorpus } from '../../corpus/corpus.ts'
import { useShownModel } from '../editor/shown-model.ts'
import { playedShare, useHearingKeys, type Audible } from '../../voice/hearing.ts'
import HearingButtons from '../../voice/HearingButtons.vue'
import { saveToFolder } from '../../../shell/export-to-folder.ts'
import { useNavigation } from '../../../shell/navigation.ts'
import IconButton from '../../../widgets/IconButton.vue'
import SvgFigure from '../../../widgets/SvgFigure.vue'
import { usePhrasePlace } from './phrase-place.ts'

/** `rank` counts from 1, the worst. */
const { phrase, rank, setName, timing } = defineProps<{
  phrase: ScoredPhrase
  figure?: Figure
  rank: number
  setName: string
  timing: Timing
}>()
const place = usePhrasePlace()
const opener = useTemplateRef('opener')

const corpus = useCorpus()
const recordingName = computed(() => corpus.distinctName(phrase.recordingId, phrase.recording))
const named = computed(() => ({ label: `${recordingName.value} ${phrase.start.toFixed(2)} s` }))
const audible = computed((): Audible => ({
  ...{ recordingId: phrase.recordingId, start: phrase.start, end: phrase.end },
  label: t(`label.generated.${timing}`, { name: setName }),
  contour: { kind: 'generated', name: setName, timing },
}))
const { hasKeys, takeKeys } = useHearingKeys(() => audible.value)
const played = computed(() => playedShare(phrase))

function open(): void {
  const { recordingId, start, end } = phrase
  place.openedRank = rank
  useShownModel().show(setName, timing)
  useNavigation().go('label', { recordingId, start, end })
}

function save(): Promise<void> {
  return saveToFolder((out) => ask('models.phrases', { name: setName, timing, offset: rank - 1, limit: 1, out }))
}

onMounted(() => {
  if (place.openedRank !== rank) return
  place.openedRank = undefined
  opener.value?.$el.focus()
})
</script>

<template>
  <li class="card phrase" :aria-current="hasKeys" @pointerdown="takeKeys" @focusin="takeKeys">
    <div class="row heading">
      <strong class="grow clip" :title="phrase.text">{{ phrase.text }}</strong>
      <span>{{ t('classes.detail.error', { count: Math.round(phrase.rmseCents) }) }}</span>
      <span v-if="phrase.baselineRmseCents !== undefined" class="muted small" :title="t('models.compare.baselineHint')">
        {{ t('models.compare.baseline', { figure: Math.round(phrase.baselineRmseCents) }) }}
      </span>
    </div>
    <div class="row heading">
      <span class="grow clip muted small" :title="recordingName">{{ recordingName }}</span>
      <HearingButtons :audible />
      <IconButton :icon="ImageDown" :label="t('shell.export.figure')" @click="save" />
      <IconButton ref="opener" :icon="ArrowUpRight" :label="t('classes.detail.open', named)" @click="open" />
    </div>
    <SvgFigure v-if="figure" class="plot" :figure :width="440" :height="150" :played @click="open" />
  </li>
</template>

<style scoped>
.phrase {
  min-width: 0;
  padding: 6px 8px;
}

.heading {
  gap: 4px;
  white-space: nowrap;
}

.plot {
  cursor: pointer;
}
</style>
