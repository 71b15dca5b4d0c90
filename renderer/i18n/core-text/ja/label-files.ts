import type { Catalogue } from '../template.ts'

/** What the readers and writers of other label files and of F0 tables find wrong. */
export const LABEL_FILES: Catalogue = {
  'a label file may hold at most 256 MB': 'ラベルファイルは256 MBまでです',
  'the file is larger than {n} MB, the limit for a label file': 'ラベルファイルの上限である{n} MBを超えています',
  'an F0 track may hold at most {n} MB': 'F0ファイルは{n} MBまでです',
  'these labels have no times': 'このラベルには時刻がありません',
  'this is only a transcript, with no times': '時刻のない書き起こしです',
  '{=content}; align the file with its recording first': '{content}。先に録音とのアラインメントを取ってください',
  '"{text}" does not begin a TextGrid, xwaves or HTK label file, nor labels in any other known format':
    '先頭の「{text}」は、TextGrid、xwaves、HTKなど、対応するどのラベル形式にも当てはまりません',
  'a label file may give a recording at most {n} tiers': '1つのラベルファイルから録音に付けられる層は{n}個までです',
  'a label file may have no more than {n} lines': 'ラベルファイルは{n}行までです',
  'tier "{tier}" was not in time order': '層「{tier}」が時刻順になっていませんでした',
  'tier "{tier}" has intervals that overlap, first at {time} s': '層「{tier}」に重なる区間があります（最初は{time}秒）',
  'this is an SSFF track, which holds no labels': 'SSFFトラックで、ラベルは含まれていません',
  'expected a start, an end and a label, but found "{text}"':
    '開始、終了、ラベルがあるはずの位置に「{text}」があります',
  'this label ends at {end}, before it starts at {start}': 'このラベルの終了（{end}）が開始（{start}）より前です',
  "the labels end at {end}, too early for HTK's units of 100 ns; if the times are samples, frames or milliseconds, convert them to seconds with decimals":
    'ラベルの終了が{end}で、HTKの100 ns単位としては早すぎます。時刻がサンプル、フレーム、ミリ秒の場合は、小数の秒に変換してください',
  'only the first transcription was read': '最初の書き起こしだけを読み込みました',
  'this {element} ends at {end} s, before it starts at {start} s':
    'この{element}の終了（{end}秒）が開始（{start}秒）より前です',
  'noise replaces speech in {n} of {all} utterances; the tier "masked" shows them':
    '{all}発話のうち{n}発話で音声が雑音に置き換えられています。層「masked」で確認できます',
  'only the labels of channel {channel} were read': 'チャネル{channel}のラベルだけを読み込みました',
  'this annotation ends at {end} s, before it starts at {start} s':
    'この注釈の終了（{end}秒）が開始（{start}秒）より前です',
  'ELAN plays the sound from {time} ms on; these times count from there, not from its start':
    'ELANは音声を{time} msから再生します。時刻は音声の先頭ではなく、そこからの値です',
  '{#n} annotations of tier "{tier}" lead to no time, and were left out':
    '層「{tier}」の注釈{n}個は時刻に結び付かないため、除外しました',
  'tier "{tier}" was written as "{name}"': '層「{tier}」は「{name}」として書き出しました',
  'times before 0 in tier "{tier}" were moved to 0': '層「{tier}」の0より前の時刻は0に移しました',
  'times before 0 in tier "{tier}" were written as 0': '層「{tier}」の0より前の時刻は0として書き出しました',
  'control characters in tier "{tier}" were replaced': '層「{tier}」の制御文字を置き換えました',
  '{#n} labels of tier "{tier}" lost line breaks or outer blanks':
    '層「{tier}」のラベル{n}個から改行や前後の空白を除きました',
  'tier "{tier}" has intervals that overlap or start before 0; xwaves keeps only their ends':
    '層「{tier}」に、重なる区間か0より前に始まる区間があります。xwavesには終了時刻だけが残ります',
  '{#n} items of level "{level}" are linked to no time, and were left out':
    'レベル「{level}」の項目{n}個は時刻に結び付かないため、除外しました',
  'only {n} attributes of level "{level}" were read': 'レベル「{level}」の属性は{n}個だけ読み込みました',
  '"{cell}" under "{heading}" is not a number': '列「{heading}」の「{cell}」は数値ではありません',
  'this row has no time': 'この行には時刻がありません',
  'this row ends at {end} s, before it starts at {start} s': 'この行の終了（{end}秒）が開始（{start}秒）より前です',
  'this row has no end time': 'この行には終了時刻がありません',
  'this row names no speaker': 'この行には話者がありません',
  'the row of totals was not read': '合計の行は読み込みませんでした',
  'the columns {names} were not read': '列{names}は読み込みませんでした',
  'the table has no rows': '表に行がありません',
  'this row has more cells than the header; put quotes round a cell that holds "{separator}"':
    'この行は見出しよりセルが多くなっています。「{separator}」を含むセルは引用符で囲んでください',
  'a table may have at most {n} rows': '表は{n}行までです',
  'a quote opens in this row and is never closed': 'この行で始まる引用符が閉じられていません',
  'a quote opens here and is never closed': 'ここで始まる引用符が閉じられていません',
  'this entry only points to other label files; import those instead':
    'この項目は別のラベルファイルを指しているだけです。そちらを読み込んでください',
  'expected the quoted name of a label file, but found "{text}"':
    '引用符で囲んだラベルファイル名があるはずの位置に「{text}」があります',
  'the master label file has no entries': 'マスターラベルファイルに項目がありません',
  'no full stop closes the last entry, so the file may be cut short':
    '最後の項目がピリオドで終わっていません。ファイルが途中で切れているおそれがあります',
  'the XML is not well formed: {cause}': 'XMLが整形式ではありません：{cause}',
  'XML may be nested at most {n} deep': 'XMLの入れ子は{n}段までです',
  'an XML file may have at most {n} elements': 'XMLファイルの要素は{n}個までです',
  '{element} has no {attribute}': '{element}に{attribute}がありません',
  '{element} has "{word}" for {attribute}, which is no number':
    '{element}の{attribute}が「{word}」で、数値ではありません',
  '; a header must close with a line that holds only #': '。ヘッダーは#だけの行で終えてください',
  'expected a time, a number and a label, but found "{text}"{+advice}':
    '時刻、数値、ラベルがあるはずの位置に「{text}」があります{advice}',
  'this label ends at {end} s, before the one above it at {previous} s':
    'このラベルの終了（{end}秒）が、上のラベルの終了（{previous}秒）より前です',
  '"{encoding}" is not a known encoding; try utf-8, shift_jis, gb18030 or windows-1252':
    '「{encoding}」という文字コードはありません。utf-8、shift_jis、gb18030、windows-1252などを指定してください',
  'there are zero bytes here, so the file is damaged, is not text, or is UTF-32 or UTF-16 without a byte-order mark (save it as UTF-8)':
    'ここにヌルバイトがあります。ファイルが破損しているか、テキストでないか、UTF-32またはBOMのないUTF-16です（UTF-8で保存してください）',
  'the bytes here are not valid {encoding}; the file is damaged or in another encoding':
    'ここは{encoding}として正しくありません。ファイルが破損しているか、文字コードが違います',
  'an F0 of {hz} is not between {least} and {most}; it must be in hertz':
    'F0の値{hz}が{least}〜{most}の範囲外です。単位はHzにしてください',
  'two columns are headed "{heading}"': '見出しが「{heading}」の列が2つあります',
  'no cell': 'セルがありません',
  'expected a Pitch, a PitchTier, SSFF, or a table with the headings time_s and f0_hz, but found "{text}"':
    'Pitch、PitchTier、SSFF、または見出しtime_sとf0_hzのある表が必要ですが、「{text}」があります',
  '; with decimal commas, separate the cells by semicolons':
    '。小数点にコンマを使う場合は、セルをセミコロンで区切ってください',
  'there are {n} cells for {#columns} columns{+hint}': '{columns}列の表にセルが{n}個あります{hint}',
  'the time "{text}" is not a number': '時刻「{text}」は数値ではありません',
  'the F0 "{text}" is not a number': 'F0「{text}」は数値ではありません',
  'the time {time} s has another F0 on line {line}': '時刻{time}秒には{line}行目にも別のF0があります',
  '{=cause}; the table must hold one contour, with times unrounded':
    '{cause}。表には曲線を1つだけ、時刻を丸めずに入れてください',
  'expected a column’s name, type and size, but found "{text}"':
    '列の名前、型、サイズがあるはずの位置に「{text}」があります',
  'the header ends without giving {key}': 'ヘッダーに{key}がありません',
  '{key} cannot be "{word}"': '{key}に「{word}」は使えません',
  'the SSFF header is not closed by a line of hyphens': 'SSFFのヘッダーがハイフンの行で終わっていません',
  ', only {columns}': '（あるのは{columns}だけです）',
  'this SSFF track has no column F0 or pitch{+held}': 'このSSFFトラックにはF0列もpitch列もありません{held}',
  'the column "{name}" has {n} values a record': '列「{name}」には1レコードに値が{n}個あります',
  'the file ends before record {n} has its {size} bytes': 'レコード{n}（{size}バイト）の途中でファイルが終わっています',
  'a track may have at most {n} records': 'トラックのレコードは{n}個までです',
}
