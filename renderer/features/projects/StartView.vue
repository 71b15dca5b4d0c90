<script setup lang="ts">
import { Captions, FilePlus, FolderOpen, Languages, PackageOpen, Sparkles } from '@lucide/vue'
import { runAction } from '../../shell/actions/actions.ts'
import { call } from '../../shell/host/api.ts'
import { t } from '../../i18n/index.ts'
import { useSafety } from '../backup/safety.ts'
import { useJobs } from '../../shell/jobs.ts'
import { useProject } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'

const project = useProject()
const jobs = useJobs()
const { loaded: recent } = useLoaded(
  () => ({}),
  (input) => call('project.recent', input),
)

const choices = [
  { key: 'demo', icon: Sparkles, run: () => project.openDemo() },
  { key: 'textDemo', icon: Captions, run: () => project.openDemo(true) },
  { key: 'create', icon: FilePlus, run: project.create },
  { key: 'open', icon: FolderOpen, run: project.chooseAndOpen },
  { key: 'unpack', icon: PackageOpen, run: useSafety().unpack },
] as const
</script>

<template>
  <div class="start">
    <div class="stack column">
      <header class="row">
        <img src="../../shell/mark.svg" alt="" width="48" height="48" />
        <div class="grow">
          <h1>Tonewright</h1>
          <p class="muted">{{ t('shell.start.tagline') }}</p>
        </div>
        <button @click="runAction('switchLanguage')"><Languages />{{ t('actions.switchLanguage') }}</button>
      </header>
      <div class="choices">
        <button
          v-for="{ key, icon, run } in choices"
          :key
          class="choice"
          :disabled="(jobs.of('demo.open') ?? jobs.of('project.unpack')) !== undefined"
          @click="run"
        >
          <component :is="icon" />
          <strong>{{ t(`shell.start.${key}`) }}</strong>
          <span class="muted">{{ t(`shell.start.${key}Hint`) }}</span>
        </button>
      </div>
      <section v-if="recent?.length" class="stack">
        <h2>{{ t('shell.start.recent') }}</h2>
        <ul class="card">
          <li v-for="{ path, name } in recent" :key="path">
            <button class="entry recent" @click="project.open(path)">
              <strong>{{ name }}</strong><span class="muted clip">{{ path }}</span>
            </button>
          </li>
        </ul>
      </section>
    </div>
  </div>
</template>

<style scoped>
.start {
  display: grid;
  height: 100%;
  overflow-y: auto;
}

.column {
  gap: 28px;
  width: 940px;
  margin: auto;
  padding: 24px 0 10vh;
}

header.row {
  gap: 16px;
}

h1 {
  font-size: 24px;
  line-height: 1.2;
}

.choices {
  display: grid;
  grid-template-columns: repeat(5, 1fr);
  gap: 12px;
}

.choice {
  flex-direction: column;
  align-items: start;
  justify-content: start;
  height: auto;
  padding: 16px;
  text-align: left;
  white-space: normal;
}

.choice svg {
  width: 22px;
  height: 22px;
  color: var(--accent);
}

.recent {
  gap: 12px;
  height: 32px;
}
</style>
