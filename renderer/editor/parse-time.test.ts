import { expect, it } from 'vitest'
import { parseTime } from './parse-time.ts'

it.each(['83.5', ' 83,5 s', '1:23.5', '０：０１：２３．５', '１：２３，５', '８３。５秒'])(
  'reads "%s" as a time',
  (text) => {
    expect(parseTime(text)).toBe(83.5)
  },
)

it.each(['', '-1', '1:75', '1:60:00', '1,234.5', '1e3', '1:', 'soon'])('refuses "%s"', (text) => {
  expect(parseTime(text)).toBeUndefined()
})
