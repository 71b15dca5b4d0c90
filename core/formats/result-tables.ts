/** Tonewright's own tables of results have recordings and times as labels do, and so would pass for labels or metadata. */
import { formatError } from '../errors.ts'

/** What follows `recording` in their headers, as they are written. */
const RESULT_HEADERS = [
  /^speaker,start_s,end_s,label,(voiced_share,f0_mean_hz|set,class,rms_cents|probability,suggested)\b/,
  /^start_s,label,(point,time_s|from_recording,from_start_s)\b/,
  /^start_s,end_s,first,second,speaker\b/,
  /^speaker,(peak,time_s,f0_hz,rondo|label,time_s,peak_hz)\b/,
  /^speaker,tier,(time_s,code,message|start_s,end_s,versions,held)\b/,
]

export function refuseResultTable(text: string): void {
  const [, header = ''] = /^recording,(.*)/.exec(text) ?? []
  if (RESULT_HEADERS.some((pattern) => pattern.test(header)))
    throw formatError(
      'this is a table of results that Tonewright has exported; to bring some of it back, delete its other columns',
    )
}
