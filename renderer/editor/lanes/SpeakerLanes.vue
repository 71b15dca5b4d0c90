<script setup lang="ts">
import { ArrowLeftRight } from '@lucide/vue'
import { spansMeeting } from '../../../core/methods/turns/time-sets.ts'
import { t } from '../../i18n/index.ts'
import { useActions } from '../../shell/actions/actions.ts'
import { ask, onProjectChange } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import { xOf, type Surface } from '../drawing/surface.ts'
import { useEditor } from '../editing/editor.ts'
import { useRecording, type Recording } from '../recording.ts'
import type { Span } from '../time-span.ts'
import LaneCanvas from './LaneCanvas.vue'
import LaneFrame from './LaneFrame.vue'

const HATCH_PIXELS = 5
const MARGIN_PIXELS = 4

// A lane for each other speaker of a dialogue, which shows when they talk.
const { recording } = defineProps<{ recording: Recording }>()
const shown = useRecording()
const editor = useEditor()
const { loaded, reload } = useLoaded(
  () => ({ id: recording.id, lastEntry: recording.lastEntry }),
  ({ id }) => ask('recording.turns', { recording: id }),
)
onProjectChange((call) => /^(corpus|speaker)\./.test(call) && reload())

function pathOf(surface: Surface, set: Span[]): Path2D {
  const path = new Path2D()
  for (const { start, end } of spansMeeting(set, surface.span)) {
    const [left, right] = [Math.max(0, xOf(surface, start)), Math.min(surface.width, xOf(surface, end))]
    path.rect(left, MARGIN_PIXELS, Math.max(0.5, right - left), surface.height - 2 * MARGIN_PIXELS)
  }
  return path
}

function draw(surface: Surface, turns: Span[]): void {
  const { context, width, height, palette } = surface
  context.clip(pathOf(surface, turns))
  context.fillStyle = palette['line-strong']
  context.fillRect(0, 0, width, height)
  context.clip(pathOf(surface, loaded.value?.overlap ?? []))
  for (let x = -height; x < width; x += HATCH_PIXELS) {
    context.moveTo(x, height)
    context.lineTo(x + height, 0)
  }
  context.strokeStyle = palette.text
  context.stroke()
}

const switchTo = (id: number): unknown => editor.inTurn(() => shown.show(id))

function nextSpeaker(): unknown {
  const others = loaded.value?.others ?? []
  return switchTo((others.find(({ id }) => id > recording.id) ?? others[0]).id)
}

useActions({ nextSpeaker }, () => Boolean(loaded.value?.others.length))
</script>

<template>
  <LaneFrame v-for="{ id, speaker, turns } in loaded?.others" :key="id" class="speaker">
    <template #left>
      <button
        class="quiet small"
        tabindex="-1"
        :title="t('label.turns.switchTo', { speaker })"
        @mousedown.prevent
        @click="switchTo(id)"
      >
        <ArrowLeftRight /><span class="clip">{{ speaker }}</span>
      </button>
    </template>
    <LaneCanvas
      :draw="(surface) => draw(surface, turns)"
      :title="t('label.turns.hint', { speaker })"
      @dblclick="switchTo(id)"
    />
  </LaneFrame>
</template>

<style scoped>
.speaker {
  height: 25px;
}

button {
  gap: 3px;
  max-width: 100%;
  height: 24px;
  padding: 0 4px;
}
</style>
