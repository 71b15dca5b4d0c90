import { withCommand, type Feature } from '../../runtime/feature.ts'
import { browse } from './browse.ts'
import { openDemo, runDemo } from './demo.ts'
import { info } from './info.ts'
import { cancelJob, listJobs } from './job-calls.ts'
import { closeProject, createProject, openProject, recentProjects } from './project-calls.ts'
import { reportDemo, reportInfo } from './reports.ts'
import { saveTable } from './save-calls.ts'
import { getSettings, saveSettings } from './settings-calls.ts'

export const PROJECTS = {
  title: 'The project',
  calls: {
    'demo.run': withCommand(runDemo, 'demo', [], reportDemo),
    'project.info': withCommand(info, 'info', ['project'], reportInfo),
    'files.browse': browse,
    'files.saveTable': saveTable,
    'project.create': createProject,
    'project.open': openProject,
    'project.close': closeProject,
    'project.recent': recentProjects,
    'demo.open': openDemo,
    'settings.get': getSettings,
    'settings.save': saveSettings,
    'jobs.list': listJobs,
    'jobs.cancel': cancelJob,
  },
} satisfies Feature
