export default {
  'this is not {kind}': 'これは{kind}ではありません',
  '{cause}. It was expected to be {kind}.': '{cause}。{kind}を指定してください。',
  'a phone-set file': '音素セットのファイル',
  'a name cannot be blank, or spaces alone': '名前を入力してください。空白だけの名前は使えません',
  'the project was moved, renamed or deleted while it was open. All that was shown as done is in that file: put it back, or open it at its new place.':
    'プロジェクトが、開いている間に移動、名前変更、または削除されました。完了と表示された内容はすべてそのファイルにあります。元の場所に戻すか、新しい場所から開いてください。',
  attribute: '属性',
  'write NAME=VALUE': '名前=値の形で書いてください',
  'no recording fits all of {parts}.': '{parts}のすべてに該当する録音はありません。',
  'there are no attributes yet. Import or type some first.': '属性がまだありません。先に読み込むか入力してください。',
  'name the recordings, a speaker, a corpus or an attribute': '録音、話者、コーパス、属性のいずれかを指定してください',
  'no recording is of that speaker and corpus.': 'その話者とコーパスに該当する録音はありません。',
  'The stale results that were not reached are as they were.': '未処理の要更新の結果はそのままです。',
  'the {kind} "{name}" is stale: the corpus or the method has changed since it was made, and it shows things as they were then':
    '{kind}「{name}」は要更新です。作成後にコーパスまたは手法が変わっており、当時の状態を示しています',
  'is stale, and could not be brought up to date: {cause}': '要更新ですが、更新できませんでした：{cause}',
  'Delete the {kind} {name}': '{kind}{name}を削除',
  'another program is using it': '別のプログラムが使用しています',
  'port {port}: {cause}. Choose another, or 0 for any free one.':
    'ポート{port}：{cause}。別の番号か、空いているポートを使う0を指定してください。',
  '{first}; {rest}': '{first}。{rest}',
  'There is no call "{name}".': '「{name}」という呼び出しはありません。',
  'No backup was made.': 'バックアップは作成していません。',
  'Copying the project': 'プロジェクトをコピー中',
  'the floor must lie below the ceiling': '下限は上限より低くしてください',
  'Writing sounds': '音声を書き出し中',
  'has not been analysed yet': 'まだ分析されていません',
  'Writing files': 'ファイルを書き出し中',
  'there is nothing to export. Import and analyse first.':
    '書き出すものがありません。先に読み込みと分析を行ってください。',
  'the start must come before the end': '開始は終了より前にしてください',
  'the audio has changed since it was imported, so its labels may not fit; put the original back, or accept the new file':
    '読み込み後に音声が変更されたため、ラベルが合わないおそれがあります。元のファイルを戻すか、新しいファイルを採用してください',
  'Put it back, or relink it from the folder to which it has moved.':
    '元の場所に戻すか、移動先のフォルダーから再リンクしてください。',
  'Put the original back, or accept the new file, which keeps the labels.':
    '元のファイルを戻すか、新しいファイルを採用してください。採用してもラベルは残ります。',
  'the audio has changed since it was imported. {advice}': '読み込み後に音声が変更されています。{advice}',
  '{path} has no backup from the last day. Make one with "tonewright backup".':
    '{path}には過去1日のバックアップがありません。「tonewright backup」で作成してください。',
  'Your work is saved, but no backup could be made. {cause}':
    '作業内容は保存されていますが、バックアップを作成できませんでした。{cause}',
  'the project is damaged, so the copy was set apart and the earlier backups were kept. Verify the project.':
    'プロジェクトが破損しているため、コピーは別に保管し、以前のバックアップを残しました。プロジェクトを検査してください。',
  'Checking the copy': 'コピーを検査中',
  'give a number of hertz': 'Hz単位の数値を指定してください',
  'give 30 Hz or more': '30 Hz以上を指定してください',
  'give 1600 Hz or less': '1600 Hz以下を指定してください',
  'its MP3 is missing, so it has the true times, from which Praat’s differ by some hundredths of a second':
    'MP3が見つからないため、本来の時刻で書き出しました。Praatの時刻とは数十ミリ秒ずれます',
  'a label file may hold at most 256 MB': 'ラベルファイルは256 MBまでです',
  hidden: '隠しファイルです',
  '{cause}, so its files are paired by their names': '{cause}。そのため、ファイルは名前で対応付けます',
  'There is no phone set "{name}". Choose one of {names}, or give a phone-set file.':
    '音素セット「{name}」はありません。{names}から選ぶか、音素セットのファイルを指定してください。',
  'an F0 track may hold at most {n} MB': 'F0ファイルは{n} MBまでです',
  'this is not a file': 'ファイルではありません',
  'the file is larger than {n} MB': 'ファイルが{n} MBを超えています',
  Waiting: '待機中',
  'Cancelled. {outcome}': '中止しました。{outcome}',
  'a backup is being restored; try again in a moment': 'バックアップを復元中です。少し待ってからもう一度お試しください',
  'there is no recording "{name}"': '録音「{name}」はありません',
  'Several recordings are named "{name}". Write {speaker}/{recording}, say.':
    '「{name}」という名前の録音が複数あります。{speaker}/{recording}のように指定してください。',
  'the audio is missing. {advice}': '音声が見つかりません。{advice}',
  '{recording} has no F0 yet. Analyse it first.': '{recording}にはまだF0がありません。先に分析してください。',
  speaker: '話者',
  corpus: 'コーパス',
  'at most {n} s can be read at once': '一度に読み込めるのは{n}秒までです',
  '{recording} ends at {end} s, before {start} s.': '{recording}は{start}秒より前の{end}秒で終わります。',
  'A worker thread stopped ({cause}). What was saved before is safe. Try again; if memory ran out, set TONEWRIGHT_THREADS=1.':
    'ワーカースレッドが停止しました（{cause}）。保存済みの内容は無事です。もう一度お試しください。メモリー不足の場合はTONEWRIGHT_THREADS=1を設定してください。',
  'it was closed': '終了されました',
  'The analysis core stopped ({cause}). What was saved before is safe; try again.':
    '分析エンジンが停止しました（{cause}）。保存済みの内容は無事です。もう一度お試しください。',
  'lies with the audio in {folder}, which has no readable {name}; {audio} is another speaker’s':
    '{folder}の音声に属しますが、そこには読める{name}がありません。{audio}は別の話者のものです',
  'no readable audio is named {name}': '{name}という名前の読み込める音声がありません',
  'fits {audio} and {rival} equally; import it together with its own audio alone':
    '{audio}と{rival}に同じように当てはまります。対応する音声だけと一緒に読み込んでください',
  '{audio} has a nearer {extension} file': '{audio}には、より近くに別の{extension}ファイルがあります',
  '{audio} is another speaker’s': '{audio}は別の話者のものです',
  '{name} or {other}': '{name}または{other}',
  '{title} ({unit})': '{title}（{unit}）',
  Recording: '録音',
  Speaker: '話者',
  Start: '開始',
  End: '終了',
}
