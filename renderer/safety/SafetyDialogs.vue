<script setup lang="ts">
import { computed } from 'vue'
import { useActions } from '../actions/actions.ts'
import { coreText } from '../i18n/core-text/index.ts'
import { t } from '../i18n/index.ts'
import { useProject } from '../shell/project.ts'
import ModalDialog from '../widgets/ModalDialog.vue'
import { useAudioFiles } from './audio.ts'
import { useBackups } from './backups.ts'
import BackupsDialog from './BackupsDialog.vue'
import { useSafety } from './safety.ts'

const MOST_LISTED = 200

const project = useProject()
const safety = useSafety()
const backups = useBackups()
const audio = useAudioFiles()
const groups = computed(() => [...Map.groupBy(safety.findings, ({ advice }) => advice)])
const hasDamage = computed(() => safety.findings.some(({ kind }) => !kind.endsWith('audio')))

function showBackups(): void {
  safety.findings = []
  backups.shown = project.current && { path: project.current.path }
}

useActions({ unpackProject: safety.unpack })
useActions(
  { showBackups, verifyProject: safety.verify, relinkAudio: audio.relink, packProject: safety.pack },
  () => project.current !== undefined,
)
</script>

<template>
  <BackupsDialog v-if="backups.shown" v-bind="backups.shown" @close="backups.shown = undefined" />
  <ModalDialog v-if="groups.length > 0" :title="t('safety.verify.title')" :width="640" @close="safety.findings = []">
    <section v-for="[advice, findings] in groups" :key="advice">
      <p v-for="{ path, problem } in findings.slice(0, MOST_LISTED)" :key="path + problem" class="wrap muted">
        {{ path }}: {{ coreText(problem) }}
      </p>
      <p v-if="findings.length > MOST_LISTED" class="muted">
        {{ t('safety.verify.more', { count: findings.length - MOST_LISTED }) }}
      </p>
      <strong>{{ coreText(advice) }}</strong>
    </section>
    <div v-if="hasDamage">
      <button type="button" @click="showBackups">{{ t('actions.showBackups') }}</button>
    </div>
  </ModalDialog>
</template>
