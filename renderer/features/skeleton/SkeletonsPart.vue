<script setup lang="ts">
import { Mountain } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import { causeOf } from '../../../core/errors.ts'
import type { Text } from '../../../core/output/message.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { runAction } from '../../shell/actions/actions.ts'
import { useJobs } from '../../shell/jobs.ts'
import { ask, onProjectChange } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import EmptyState from '../../widgets/EmptyState.vue'
import { useCorpus } from '../corpus/corpus.ts'
import CorpusFit from './CorpusFit.vue'
import GroupingFields from './GroupingFields.vue'
import { useSkeletonChoice, type SkeletonTable } from './skeleton-choice.ts'
import SkeletonTabs from './SkeletonTabs.vue'

const SHOWN = { tables: true, figures: true, examples: 12 }

const choice = useSkeletonChoice()
const corpus = useCorpus()
const jobs = useJobs()
/** Why the choice was refused: a faulty pattern, or a tier or speaker that is gone. */
const refusal = shallowRef<Text>()

/** Fitting again is a step of undo, so the change that an undo makes must not bring it back. */
let keepStale = false

async function load(request: typeof choice.request): Promise<SkeletonTable> {
  try {
    const loaded = await ask('skeleton.table', { ...request, ...SHOWN, keepStale })
    refusal.value = undefined
    return loaded
  } catch (error) {
    const whole = await ask('skeleton.table', { ...SHOWN, keepStale, scale: request.scale })
    refusal.value = causeOf(error)
    return whole
  }
}

const { loaded: table, reload } = useLoaded(() => choice.request, load)
onProjectChange((call) => {
  keepStale = true
  if (!/^(classes|models|listening)\./.test(call)) void reload()
})

const fit = (): Promise<unknown> => ask('skeleton.fit', {})
const FIXES = {
  import: () => runAction('importFolder'),
  analyse: async () => (await corpus.analyse(), fit()),
  fit,
  refit: fit,
}
const missing = computed((): { fix: keyof typeof FIXES; count: number } | undefined => {
  const { unanalysed = 0, unfitted = 0, stale = 0 } = table.value?.missing ?? {}
  if (corpus.isLoaded && corpus.recordings.length === 0) return { fix: 'import', count: 0 }
  if (unanalysed > 0) return { fix: 'analyse', count: unanalysed }
  if (unfitted > 0) return { fix: 'fit', count: unfitted }
  return stale > 0 ? { fix: 'refit', count: stale } : undefined
})
const hasSkeletons = computed(() => Boolean(table.value?.recordings.length))
const isNarrowed = computed(() => Object.values(choice.speech).some((chosen) => chosen?.length))
</script>

<template>
  <div class="view">
    <p v-if="!table" class="muted waiting">{{ t('skeletons.loading') }}</p>
    <div v-else class="view-body">
      <div class="grow view">
        <div v-if="refusal" class="banner danger" role="alert">
          <p class="grow wrap">{{ say(refusal) }}</p>
          <button @click="choice.reset">{{ t('shell.dismiss') }}</button>
        </div>
        <div v-if="missing" class="banner">
          <p class="grow">{{ t(`skeletons.missing.${missing.fix}`, { count: missing.count }) }}</p>
          <button class="primary" :disabled="jobs.list.length > 0" @click="FIXES[missing.fix]()">
            {{ t(`skeletons.fixes.${missing.fix}`) }}
          </button>
        </div>
        <SkeletonTabs
          v-if="table.overall && table.figures && table.tables"
          :overall="table.overall"
          :tables="table.tables"
          :figures="table.figures"
          :scale="table.scale"
          :examples="table.examples"
        >
          <GroupingFields :groupings="table.groupings" />
        </SkeletonTabs>
        <EmptyState
          v-else
          :icon="Mountain"
          :title="t('skeletons.empty.title')"
          :hint="t(missing ? 'skeletons.empty.hint' : 'skeletons.empty.unvoiced')"
        />
      </div>
      <CorpusFit v-if="hasSkeletons || isNarrowed" :table />
    </div>
  </div>
</template>

<style scoped>
.waiting {
  padding: 14px;
}
</style>
