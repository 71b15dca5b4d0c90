<script setup lang="ts">
import { ArrowUpRight, ImageDown, Play, Volume2 } from '@lucide/vue'
import { computed, onMounted, useTemplateRef } from 'vue'
import type { ScoredPhrase } from '../../../core/api/models/outputs.ts'
import type { Timing } from '../../../core/models/training.ts'
import { t } from '../../i18n/index.ts'
import { useShownModel } from '../../label/generated/shown-model.ts'
import { usePlayer } from '../../playback/player.ts'
import { saveFigure } from '../../shell/export-to-folder.ts'
import { useNavigation } from '../../shell/navigation.ts'
import IconButton from '../../widgets/IconButton.vue'
import SvgFigure from '../../widgets/SvgFigure.vue'
import { linePlotSvg } from '../line-plot.ts'
import { usePhrasePlace } from './phrase-place.ts'
import { phrasePlot } from './phrase-plot.ts'

/** `rank` counts from 1, the worst. */
const { phrase, rank, setName, timing } = defineProps<{
  phrase: ScoredPhrase
  rank: number
  setName: string
  timing: Timing
}>()
const player = usePlayer()
const place = usePhrasePlace()
const opener = useTemplateRef('opener')

const plot = computed(() => phrasePlot(phrase, setName, timing))
const named = computed(() => ({ label: `${phrase.recording} ${phrase.start.toFixed(2)} s` }))
const isPlaying = computed(
  () => player.playing?.recordingId === phrase.recordingId && player.playing.start === phrase.start,
)

function open(): void {
  const { recordingId, start, end } = phrase
  place.openedRank = rank
  useShownModel().show(setName, timing)
  useNavigation().go('label', { recordingId, start, end })
}

function save(): Promise<void> {
  return saveFigure(`${setName}-${timing}-${rank}-${phrase.recording}`, linePlotSvg(plot.value, 520, 260, true))
}

onMounted(() => {
  if (place.openedRank !== rank) return
  place.openedRank = undefined
  opener.value?.$el.focus()
})
</script>

<template>
  <li class="card phrase">
    <div class="row heading">
      <IconButton
        :icon="isPlaying ? Volume2 : Play"
        :label="t('classes.detail.play', named)"
        :aria-pressed="isPlaying"
        @click="isPlaying ? player.stop() : player.play(phrase)"
      />
      <strong class="clip" :title="phrase.text">{{ phrase.text }}</strong>
      <span class="clip muted small recording" :title="phrase.recording">{{ phrase.recording }}</span>
      <span>{{ t('classes.detail.error', { count: Math.round(phrase.rmseCents) }) }}</span>
      <IconButton :icon="ImageDown" :label="t('shell.export.figure')" @click="save" />
      <IconButton ref="opener" :icon="ArrowUpRight" :label="t('classes.detail.open', named)" @click="open" />
    </div>
    <SvgFigure class="plot" :svg="linePlotSvg(plot, 440, 165)" @click="open" />
  </li>
</template>

<style scoped>
.phrase {
  min-width: 0;
  padding: 4px 6px 6px;
}

.heading {
  gap: 5px;
  white-space: nowrap;
}

.recording {
  flex: 1 0 100px;
}

.plot {
  cursor: pointer;
}

.plot > :deep(svg) {
  width: 100%;
}
</style>
