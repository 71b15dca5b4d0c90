<script setup lang="ts">
import { ArrowUpRight, Play } from '@lucide/vue'
import { computed } from 'vue'
import type { Figure, Series } from '../../../core/output/figures/figure.ts'
import type { Table } from '../../../core/output/table.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { useNavigation } from '../../shell/navigation.ts'
import DataTable from '../../widgets/DataTable.vue'
import SvgFigure from '../../widgets/SvgFigure.vue'
import { audibleSpan, usePlayer } from '../voice/player.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { useMeasureChoice, type Figures, type Pick } from './measure-choice.ts'

const { shown, groups = undefined } = defineProps<{
  shown: NonNullable<Figures['contours' | 'distributions']>
  groups?: Table
}>()
const choice = useMeasureChoice()
const player = usePlayer()
const corpus = useCorpus()
const navigation = useNavigation()
const isContours = computed(() => choice.tab === 'contours')

/** By place, so that the token is still marked after its F0 has been corrected. */
const isPicked = ({ recordingId, start }: Pick): boolean =>
  choice.picked?.recordingId === recordingId && choice.picked.start === start

const marked = computed((): Figure => {
  const { figure, picks } = shown
  function markOf(series: Series): Series[] {
    const pick = series.pick === undefined ? undefined : picks[series.pick]
    if (!pick || pick.isTypical || !isPicked(pick)) return []
    const ink = { colour: undefined, opacity: 1 }
    return [series.kind === 'points' ? { ...series, ...ink, radius: 4 } : { ...series, ...ink, width: 1.8 }]
  }
  const panels = figure.panels.map((it) => ({ ...it, series: [...it.series, ...it.series.flatMap(markOf)] }))
  return { ...figure, panels }
})

/** A line is played, and its group's single contours come into sight with it. */
function choose(pick: Pick): Promise<unknown> {
  choice.picked = pick
  if (isContours.value && !choice.single.includes(pick.group)) choice.single = [pick.group]
  return player.play({ recordingId: pick.recordingId, ...audibleSpan(pick) })
}

const single = computed({
  get: () => choice.single.at(0),
  set: (group) => (choice.single = group === undefined ? [] : [group]),
})
const groupName = (group: string): string => group || t('skeletons.table.unlabelled')
</script>

<template>
  <div class="grow row results">
    <div class="grow stack sheet" role="region" tabindex="0" :aria-label="say(shown.figure.title)">
      <SvgFigure class="card plot" :figure="marked" @pick="choose(shown.picks[$event])" />
      <DataTable v-if="groups" :table="groups" :label="t('measures.groups')" />
    </div>
    <aside class="stack tokens" :aria-label="t('measures.farthest')">
      <label v-if="'groups' in shown" class="row">
        {{ t('measures.single') }}
        <select v-model="single" class="grow">
          <option :value="undefined">{{ t('measures.noSingle') }}</option>
          <option v-for="group in shown.groups" :key="group" :value="group">{{ groupName(group) }}</option>
        </select>
      </label>
      <div class="card stack gap-6 padded picked" role="status">
        <template v-if="choice.picked">
          <p class="clip">
            <strong>{{ choice.picked.label }}</strong>
            <span v-if="choice.picked.flag" class="caution"> ({{ say(choice.picked.flag) }})</span>
          </p>
          <p class="clip muted small">
            {{ corpus.distinctName(choice.picked.recordingId, choice.picked.recording) }},
            {{ t('shell.seconds', { seconds: choice.picked.start.toFixed(2) }) }}
          </p>
          <p v-if="choice.picked.isTypical" class="muted small">{{ t('measures.typical') }}</p>
          <div class="row gap-6">
            <button @click="choose(choice.picked)"><Play />{{ t('measures.play') }}</button>
            <button @click="navigation.go('label', choice.picked)"><ArrowUpRight />{{ t('measures.open') }}</button>
          </div>
        </template>
        <p v-else class="muted small">{{ t(isContours ? 'measures.clickLine' : 'measures.clickOutlier') }}</p>
      </div>
      <h2>{{ t('measures.farthest') }}</h2>
      <p v-if="shown.listed === 0" class="muted small">{{ t('measures.noneFar') }}</p>
      <ul v-else class="grow scrolling">
        <li v-for="(pick, place) in shown.picks.slice(0, shown.listed)" :key="place">
          <button class="entry" :aria-current="isPicked(pick)" @click="choose(pick)">
            <span class="clip label">{{ pick.label }}</span>
            <span class="grow clip muted">{{ corpus.distinctName(pick.recordingId, pick.recording) }}</span>
            <span class="clip group">{{ pick.group }}</span>
          </button>
        </li>
      </ul>
    </aside>
  </div>
</template>

<style scoped>
.results {
  align-items: stretch;
  gap: 12px;
  padding: 10px 14px;
}

.sheet {
  overflow-y: auto;
}

.plot {
  flex: none;
  max-width: 1100px;
  padding: 10px;
}

.plot :deep(svg) {
  width: 100%;
}

.tokens {
  flex: none;
  width: 240px;
}

.picked {
  flex: none;
  min-height: 100px;
}

.label,
.group {
  flex: none;
  max-width: 60px;
}
</style>
