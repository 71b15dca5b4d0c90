/** The window cannot write files, so a table that it shows is saved through this. */
import { z } from 'zod'
import { fileStem } from '../../output/files/output-names.ts'
import { defineCall, outField } from '../../runtime/call.ts'
import { writeTable } from '../../output/table-file.ts'

const stemField = z.string().min(1).transform(fileStem).describe('the file’s name, without its extension')

export const saveTable = defineCall({
  summary: 'Save a table as CSV',
  input: z.object({
    out: outField,
    name: stemField,
    columns: z.array(z.string()).describe('the headings'),
    rows: z.array(z.array(z.union([z.string(), z.number()]))).describe('the cells of each row'),
  }),
  run: async ({ out, name, columns, rows }) => ({
    files: await writeTable(out, `${name}.csv`, () => ({ columns: columns.map((key) => ({ key })), rows })),
  }),
})
