import { describe, expect, it } from 'vitest'
import { readF0Table } from './read-f0-csv.ts'
import { decodeText } from './text.ts'

const read = (text: string) => readF0Table(decodeText(new TextEncoder().encode(text)).text)

describe('a table of F0', () => {
  it.each([
    ['as exported', 'time_s,f0_hz,voiced,class\n0.100,120.50,0,silence\n0.2,0,0,silence\n0.３００,130.00,1,voiced\n'],
    ['from Excel', '\ufeffsep=;\r\nTake "one\r\n\r\ntime_s;f0_hz;;\r\n0,1;120,5;;\r\n0,2;#N/A\r\n;;;\r\n0,3;130\r\n'],
    ['from write.csv', '"","f0_hz","note","time_s"\n"1",120.5,"a,\n""b""",1e-01\n"2",NA,"",0.2\n"3",130,"",0.3'],
    ['from write.table', '"time" "F0"\n"1" 0.1 120.5\n"2" 0.2 NA\n"3" 0.3 130\n'],
    ['with quoted decimal commas', 'Time (s), F0 (Hz)\n"0,1", "120,5"\n"0,2",\n"0,3","130"\n'],
    ['from a pitch listing', 'Time_s   F0_Hz\n0.1   120.5\n0.2   --undefined--\n0.3   130  \n'],
    ['without headings', '0,1\t120,5\n0,2\t-1\n0,3\t130\n'],
    ['without headings, by spaces', '0,1 120,5\n0,2 0\n0,3 130\n'],
    ['sorted by F0, in milliseconds', '# sorted\ntime_ms,pitch\n300,130\n100,120.5\n200,NaN\n'],
  ])('reads %s', (_, text) => {
    const points = [
      { time: 0.1, hz: 120.5 },
      { time: 0.3, hz: 130 },
    ]
    expect({ ...read(text), frames: undefined }).toEqual({ points, start: 0.1, end: 0.3 })
  })

  it.each([
    [' \n', 'the file is empty'],
    [
      '\nstart,end\n0,100\n',
      'line 2: expected a Pitch, a PitchTier, SSFF, or a table with the headings time_s and f0_hz',
    ],
    ['time_s,f0_hz,f0_hz\n0,100,200\n', 'line 1: two columns are headed "f0_hz"'],
    ['time_s,f0_hz\n', 'line 1: the table has no rows'],
    ['time_s,f0_hz,note\n0,100,"a\nb"\n\n0.1,1OO\n', 'line 5: the F0 "1OO" is not a number'],
    ['time_s,f0_hz\n# note\n#VALUE!,100\n', 'line 3: the time "#VALUE!" is not a number'],
    ['time_s,f0_hz\n0,100,5\n', 'line 2: there are 3 cells for 2 columns; with decimal commas'],
    ['time_s,f0_hz\n0,4.7\n', 'line 2: an F0 of 4.7 is not between 20 and 2000'],
    ['time_s,f0_hz\n0,100\n0,200\n', 'line 3: the time 0 s has another F0 on line 2'],
    ['time_s,f0_hz\n0,"100\n', 'line 2: a quote opens here and is never closed'],
  ])('refuses %j', (text, message) => expect(() => read(text)).toThrow(message))
})
