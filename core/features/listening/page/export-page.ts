/** A listening test as one HTML file, which runs offline. Its script is built from renderer/features/listening/page. */
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { unpackedPath } from '../../../installation.ts'
import { blindTest, type PageTest } from '../../../methods/listening/blind-test.ts'
import { trialCount } from '../../../methods/listening/design.ts'
import { trialOrder } from '../../../methods/listening/trial-order.ts'
import { streamOutput } from '../../../output/files/write-output.ts'
import { msg } from '../../../output/message.ts'
import type { Project } from '../../../project/project.ts'
import type { ExportReport } from '../../../runtime/export.ts'
import type { Job } from '../../../runtime/job-board.ts'
import { inTurn } from '../../../runtime/stage-progress.ts'
import { notePage, readStimulus, type ListeningTest } from '../queries/listening-tests.ts'
import { readListeningTest } from '../test-kind.ts'
import { pageId, pageKey, type PageKey } from './page-key.ts'

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; media-src blob:; form-action 'none'"
/** Far from the numbers of those who listen in the window, who then never share an order with these. */
const FIRST_LISTENER = 6000
const [MOST_ORDERS, MOST_TRIALS_IN_ORDERS] = [120, 60_000]

/** Only the project knows the conditions, and so it draws the orders: a multiple of six, which balances twos and threes. */
function pageTest(test: ListeningTest, key: PageKey): PageTest {
  const length = Math.min(MOST_ORDERS, 6 * Math.ceil(MOST_TRIALS_IN_ORDERS / 6 / trialCount(test.plan)))
  const orders = Array.from({ length }, (_, order) => key.seal(trialOrder(test.plan, FIRST_LISTENER + order)))
  return { id: pageId(test), ...blindTest(test.plan), orders: orders.sort() }
}

async function* pageParts(project: Project, test: ListeningTest, job: Job): AsyncGenerator<Uint8Array> {
  const built = (file: string): Promise<string> => readFile(unpackedPath('dist', 'listening-page', file), 'utf8')
  const key = pageKey(test)
  yield Buffer.from(`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>Listening test</title>
<style>${await built('page.css')}</style>
</head>
<body>
<div id="app"><p class="padded">Loading… If this stays, save the file and open it in a web browser.<br><span lang="ja">読み込み中… 表示が変わらない場合は、ファイルを保存してウェブブラウザで開いてください。</span></p></div>
<script id="test" type="application/json">${JSON.stringify(pageTest(test, key)).replaceAll('<', '\\u003c')}</script>
`)
  for await (const [{ item, condition }] of inTurn(job, msg('Writing files'), key.sounds)) {
    const wav = Buffer.from(readStimulus(project, test.id, item, condition))
    yield Buffer.from(`<script type="audio/wav">${wav.toString('base64')}</script>\n`)
  }
  yield Buffer.from(`<script>${await built('page.js')}</script>\n</body>\n</html>\n`)
}

/** The file's name says nothing either, since a test's own often tells what is compared. */
export async function exportPage(
  project: Project,
  { name, out }: { name?: string; out: string },
  job: Job,
): Promise<ExportReport> {
  const test = readListeningTest(project, name)
  const path = join(out, `listening-test-${pageId(test).slice(0, 6)}.html`)
  if (!(await streamOutput(path, pageParts(project, test, job)))) return { files: [], skipped: [] }
  notePage(project, test.id)
  return { files: [path], skipped: [] }
}
