<script setup lang="ts">
import { t } from '../../i18n/index.ts'
import { useJobs } from '../../shell/jobs.ts'
import { useNavigation } from '../../shell/navigation.ts'
import FileNoteList from '../corpus/FileNoteList.vue'
import { useAligning } from './aligning.ts'

const aligning = useAligning()
const jobs = useJobs()
const navigation = useNavigation()
</script>

<template>
  <div v-if="aligning.status?.waiting.length" class="banner">
    <p class="grow">
      {{ t('aligning.waiting', { count: aligning.status.waiting.length }) }}
      {{ t(`aligning.looksLike.${aligning.status.guessed}`) }}
    </p>
    <button
      class="primary"
      :disabled="jobs.of('align.run') !== undefined"
      @click="aligning.asked = aligning.status.waiting"
    >
      {{ t('aligning.open') }}
    </button>
  </div>
  <div v-if="aligning.status?.misfits.length" class="banner warning">
    <FileNoteList
      class="grow"
      :title="t('aligning.misfits', { count: aligning.status.misfits.length })"
      :notes="aligning.status.misfits"
    />
    <button @click="navigation.go('label', { recordingId: aligning.status.misfits[0].id })">
      {{ t('aligning.openFirst') }}
    </button>
    <button @click="aligning.asked = aligning.status.misfits.map(({ id }) => id)">{{ t('aligning.again') }}</button>
  </div>
</template>
