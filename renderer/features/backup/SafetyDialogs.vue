<script setup lang="ts">
import { computed } from 'vue'
import { useActions } from '../../shell/actions/actions.ts'
import FileNoteList from '../corpus/FileNoteList.vue'
import { t } from '../../i18n/index.ts'
import { useProject } from '../../shell/project.ts'
import ModalDialog from '../../widgets/ModalDialog.vue'
import { useAudioFiles } from './audio.ts'
import { useBackups } from './backups.ts'
import BackupsDialog from './BackupsDialog.vue'
import { useSafety } from './safety.ts'
import { say } from '../../i18n/messages.ts'

const project = useProject()
const safety = useSafety()
const backups = useBackups()
const audio = useAudioFiles()
const groups = computed(() => [...Map.groupBy(safety.findings, ({ advice }) => say(advice))])
const hasDamage = computed(() => safety.findings.some(({ kind }) => !kind.endsWith('audio')))
const hasLostAudio = computed(() => safety.findings.some(({ kind }) => /^(missing|changed)-audio/.test(kind)))

function findAudio(): Promise<void> {
  safety.findings = []
  return audio.relink()
}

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
      <FileNoteList
        open
        :title="t('safety.verify.count', { count: findings.length })"
        :notes="findings.map(({ path, problem }) => ({ path, reason: problem }))"
      />
      <p>{{ advice }}</p>
    </section>
    <div class="row">
      <button v-if="hasLostAudio" type="button" @click="findAudio">{{ t('safety.audio.find') }}</button>
      <button v-if="hasDamage" type="button" @click="showBackups">{{ t('actions.showBackups') }}</button>
    </div>
  </ModalDialog>
</template>
