import { z } from 'zod'
import { defineCall } from '../../runtime/call.ts'

export const listJobs = defineCall({
  summary: 'The jobs that are running or waiting',
  input: z.object({}),
  run: (_, { jobs }) => jobs.list(),
})

export const cancelJob = defineCall({
  summary: 'Cancel a job',
  input: z.object({ id: z.int().optional().describe('the job (default: all)') }),
  run: ({ id }, { jobs }) => jobs.cancel(id),
})
