<script setup lang="ts">
import { computed, onMounted, ref, type Component } from 'vue'
import { useActions, useActionSources } from './actions/actions.ts'
import KeyList from './actions/KeyList.vue'
import AligningTools from '../features/align/AligningTools.vue'
import ClassesView from '../features/classes/ClassesView.vue'
import { useCorpusExports } from '../features/corpus/corpus-exports.ts'
import { useCorpus } from '../features/corpus/corpus.ts'
import CorpusView from '../features/corpus/CorpusView.vue'
import ImportDialog from '../features/corpus/ImportDialog.vue'
import ImportF0Dialog from '../features/corpus/ImportF0Dialog.vue'
import { useImportingF0 } from '../features/corpus/importing-f0.ts'
import { useImporting } from '../features/corpus/importing.ts'
import { useAdjudication } from '../features/labels/adjudication/adjudication.ts'
import { useDrawer } from '../features/labels/drawer.ts'
import DrawerPanel from '../features/labels/DrawerPanel.vue'
import LongRecordingTools from '../features/labels/LongRecordingTools.vue'
import FilePicker from './host/FilePicker.vue'
import { usePathPicker } from './host/path-picker.ts'
import LabelView from '../editor/LabelView.vue'
import ListenView from '../features/listening/ListenView.vue'
import { useListenerSession } from '../features/listening/listener-session.ts'
import SessionScreen from '../features/listening/SessionScreen.vue'
import ModelsView from '../features/models/ModelsView.vue'
import { useHearingActions } from '../features/voice/hearing.ts'
import { usePlayer } from '../features/voice/player.ts'
import SafetyDialogs from '../features/backup/SafetyDialogs.vue'
import TeamDialogs from '../features/team/TeamDialogs.vue'
import MeasureView from '../features/measures/MeasureView.vue'
import StartView from '../features/projects/StartView.vue'
import { useFocusKeeping } from '../widgets/use-focus-keeping.ts'
import { useSingleClicks } from '../widgets/use-single-clicks.ts'
import { useDesktopOpening } from './desktop-opening.ts'
import JobBar from './JobBar.vue'
import LoadFailure from './LoadFailure.vue'
import { useNavigation, type ViewName } from './navigation.ts'
import NavigationRail from './NavigationRail.vue'
import NoticeList from './NoticeList.vue'
import { useProject } from './project.ts'
import QuestionDialog from './QuestionDialog.vue'
import { useSettings } from './settings.ts'
import { useUndo } from './undo.ts'
import { useIsUnreadable } from './use-is-unreadable.ts'

const VIEWS: Record<ViewName, Component> = {
  start: StartView,
  corpus: CorpusView,
  label: LabelView,
  classes: ClassesView,
  models: ModelsView,
  measure: MeasureView,
  listen: ListenView,
}

const navigation = useNavigation()
const project = useProject()
const settings = useSettings()
const picker = usePathPicker()
const importing = useImporting()
const importingF0 = useImportingF0()
const player = usePlayer()
const drawer = useDrawer()
const corpus = useCorpus()
const session = useListenerSession()
const undo = useUndo()
const isReady = ref(false)
const showsKeys = ref(false)
const isUnreadable = useIsUnreadable()
const view = computed(() => (isUnreadable.value ? LoadFailure : VIEWS[navigation.place.view]))

useActionSources()
useFocusKeeping()
useSingleClicks()
useDesktopOpening()
useCorpusExports()
useActions({
  newProject: project.create,
  openProject: project.chooseAndOpen,
  switchTheme: settings.switchTheme,
  switchLanguage: settings.switchLanguage,
  listKeys: () => (showsKeys.value = true),
})
useActions(
  {
    closeProject: async () => (await project.mayLeave()) && project.close(),
    undo: () => undo.step('undo'),
    redo: () => undo.step('redo'),
    importFolder: () => importing.choose('folders'),
    importFiles: () => importing.choose('files'),
    importMetadata: () => importing.chooseMetadata(),
    importF0Folder: () => importingF0.choose('folders'),
    importF0Files: () => importingF0.choose('files'),
    find: () => drawer.open('find'),
    listProblems: () => drawer.open('problems'),
    compareLabellers: () => drawer.open('agreement'),
    adjudicate: () => useAdjudication().start(),
    learnLabels: () => drawer.open('learning'),
    draftCorpus: () => corpus.draft(),
    showCorpus: () => navigation.go('corpus'),
    showLabel: () => navigation.go('label'),
    showClasses: () => navigation.go('classes'),
    showModels: () => navigation.go('models'),
    showMeasure: () => navigation.go('measure'),
    showListen: () => navigation.go('listen'),
  },
  () => project.current !== undefined,
)
useActions({ back: navigation.back }, () => navigation.canGoBack)
useHearingActions()
useActions({ stop: player.stop }, () => player.playing !== undefined)

onMounted(async () => {
  try {
    await settings.load()
    await project.openFirst()
  } finally {
    isReady.value = true
  }
})
</script>

<template>
  <SessionScreen v-if="session.isOn" />
  <template v-else>
    <div class="shell">
      <NavigationRail />
      <main :key="project.current?.path" class="view">
        <component :is="view" v-if="isReady" class="grow" />
        <DrawerPanel v-if="drawer.tab" v-show="drawer.fitsView" />
      </main>
      <NoticeList />
      <JobBar />
    </div>
    <ImportDialog v-if="importing.paths.length + importing.metadata.length > 0" />
    <ImportF0Dialog v-if="importingF0.paths.length > 0" />
    <AligningTools />
    <LongRecordingTools />
    <SafetyDialogs />
    <TeamDialogs />
    <FilePicker v-if="picker.asking" :request="picker.asking" />
    <QuestionDialog />
    <KeyList v-if="showsKeys" @close="showsKeys = false" />
  </template>
</template>

<style scoped>
.shell {
  display: grid;
  grid-template: minmax(0, 1fr) auto / auto minmax(0, 1fr);
  height: 100%;
}
</style>
