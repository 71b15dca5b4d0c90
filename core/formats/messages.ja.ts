export default {
  'no columns of times and labels begin here; if the table lists speakers or recordings, choose it as metadata':
    '時刻とラベルの列がありません。話者や録音の一覧であれば、メタデータとして選んでください',
  'this is no table: its cells must be parted by commas, semicolons or tabs':
    '表ではありません。セルはコンマ、セミコロン、タブのいずれかで区切ってください',
  'this workbook is damaged, locked or of another kind than .xlsx; save it as .xlsx or CSV':
    'このブックは壊れているか、保護されているか、.xlsx以外の形式です。.xlsxかCSVで保存してください',
  '{sheet}, row {n}': '{sheet}の{n}行目',
  'column {n} has no heading, and was not read': '{n}列目には見出しがないため、読み込んでいません',
  '{heading} cannot name an attribute': '{heading}は属性の名前にできません',
  'column {n} repeats the heading {heading}, and was not read':
    '{n}列目は見出し{heading}が重複しているため、読み込んでいません',
  'this row has nothing under {heading}': 'この行は{heading}が空です',
  '"{text}" in the pattern of names is no field. Write a name between braces, as in {example}.':
    '名前のパターンの「{text}」は項目になりません。{example}のように、名前を波括弧で囲んでください。',
  'A pattern of names cannot pass over any number of folders. Write one * for each.':
    '名前のパターンでは、任意の数のフォルダーを飛ばすことはできません。フォルダーごとに*を1つ書いてください。',
  'A pattern of names may part a name into {n} fields at most.':
    '名前のパターンで1つの名前を分けられるのは{n}項目までです。',
  'The pattern of names has no field. Write a name between braces, as in {example}.':
    '名前のパターンに項目がありません。{example}のように、名前を波括弧で囲んでください。',
  '"{part}" has no "{text}", so it does not fit {pattern}': '「{part}」には「{text}」がないため、{pattern}に合いません',
  '"{part}" has {n} of the {needed} "{text}" in {pattern}':
    '{pattern}には「{text}」が{needed}個ありますが、「{part}」には{n}個しかありません',
  '"{part}" does not fit {pattern}': '「{part}」は{pattern}に合いません',
  'it lies in fewer folders than the pattern names': 'フォルダーの階層がパターンより浅くなっています',
  'a TextGrid begins with File type = "ooTextFile", not with {text}':
    'TextGridの先頭はFile type = "ooTextFile"のはずですが、{text}になっています',
  'these labels have no times; align the file with its recording first':
    'このラベルには時刻がありません。先に録音とのアラインメントを取ってください',
  'this is only a transcript, with no times; import it with its recording, and align it':
    '時刻のない書き起こしです。録音と一緒に読み込んで、アラインメントしてください',
  'this transcript has no words': 'この書き起こしには単語がありません',
  'these are notes on the recording, not its transcript': '録音についてのメモで、書き起こしではありません',
  'this is a table, and neither labels nor a transcript': '表であり、ラベルでも書き起こしでもありません',
  '{count} line names no recording: {name} | {count} lines name no recording, first {name}':
    '{name}など{count}行は、該当する録音がありません',
  '{name} has a second, different text, so it gets none': '{name}に異なるテキストが二つあるため、どちらも使いません',
  '{name} has no text': '{name}にテキストがありません',
  'this lists recordings with values that do not look like their text; choose it as metadata, or if it is their text, name it transcripts.txt':
    '録音の一覧ですが、値が発話のテキストには見えません。メタデータとして選ぶか、テキストであればtranscripts.txtという名前にしてください',
  'this is no dictionary: each line needs a word or letter, and then its phones':
    '辞書ではありません。各行に単語か文字と、その音素が必要です',
  '{text} needs both a word and its phones': '{text}には単語とその音素の両方が必要です',
  '{text} does not begin a TextGrid, xwaves or HTK label file, nor labels in any other known format':
    '先頭の{text}は、TextGrid、xwaves、HTKなど、対応するどのラベル形式にも当てはまりません',
  'a label file may give a recording at most {n} tiers': '1つのラベルファイルから録音に付けられる層は{n}個までです',
  'tier {tier} was not in time order': '層{tier}が時刻順になっていませんでした',
  'tier {tier} has intervals that overlap, first at {time} s': '層{tier}に重なる区間があります（最初は{time}秒）',
  'the file is larger than {n} MB, the limit for a label file': 'ラベルファイルの上限である{n} MBを超えています',
  'this is an SSFF track, which holds no labels': 'SSFFトラックで、ラベルは含まれていません',
  'expected a start, an end and a label, but found {text}': '開始、終了、ラベルがあるはずの位置に{text}があります',
  'this label ends at {end}, before it starts at {start}': 'このラベルの終了（{end}）が開始（{start}）より前です',
  "the labels end at {end}, too early for HTK's units of 100 ns; if the times are samples, frames or milliseconds, convert them to seconds with decimals":
    'ラベルの終了が{end}で、HTKの100 ns単位としては早すぎます。時刻がサンプル、フレーム、ミリ秒の場合は、小数の秒に変換してください',
  'only the first transcription was read': '最初の書き起こしだけを読み込みました',
  "expected a question's name, but found {text}": '質問の名前があるはずの位置に{text}があります',
  'expected {brace} after the name, but found {text}': '名前の後に{brace}が必要ですが、{text}があります',
  'no } closes the patterns of {name}': '{name}のパターンを閉じる}がありません',
  'there is more after the } that closes the patterns of {name}': '{name}のパターンを閉じる}の後に余分な文字があります',
  '{name} has no patterns': '{name}にパターンがありません',
  'the pattern {pattern} has a space, which no label has; is a comma missing?':
    'パターン{pattern}に、ラベルには現れない空白があります。コンマが抜けていませんか？',
  '{pattern} is longer than any label': '{pattern}はどのラベルよりも長くなっています',
  'an earlier question is called {name}, so this is {unique}':
    '{name}という質問がすでにあるため、これは{unique}とします',
  'a file may have no more than {questions} questions and {patterns} patterns':
    '1つのファイルの質問は{questions}個まで、パターンは{patterns}個までです',
  'expected a question such as {example}, but found {text}': '{example}のような質問が必要ですが、{text}があります',
  '{name} captures no whole number, and was left out': '{name}は整数を取り出さないため、除外しました',
  'there is no question here; expected lines such as {example}': '質問がありません。{example}のような行が必要です',
  'a TextGrid is spoken from a project; import it with its audio':
    'TextGridはプロジェクトから合成します。音声と一緒に読み込んでください',
  'read as {encoding}, which is a guess': '文字コードを{encoding}と推定して読み込みました',
  'the header of this HTS voice does not end in a line [DATA]': 'このHTS音声のヘッダーが[DATA]の行で終わっていません',
  'the header of this HTS voice gives no number for {key}': 'このHTS音声のヘッダーに{key}の数値がありません',
  'this HTS voice is cut short': 'このHTS音声は途中で切れています',
  '{text} is longer than the {n} bytes that hts_engine can read.':
    '{text}は、hts_engineが読める{n}バイトを超えています。',
  'An .htsvoice file cannot hold the pattern {pattern}, because of its quotation mark.':
    'パターン{pattern}は引用符を含むため、.htsvoiceファイルに保存できません。',
  'this manifest is damaged, or from a newer Tonewright': 'このマニフェストは壊れているか、新しいTonewrightのものです',
  'a label file may have no more than {n} lines': 'ラベルファイルは{n}行までです',
  'this {element} ends at {end} s, before it starts at {start} s':
    'この{element}の終了（{end}秒）が開始（{start}秒）より前です',
  'noise replaces speech in {n} of {all} utterances; the tier "masked" shows them':
    '{all}発話のうち{n}発話で音声が雑音に置き換えられています。層「masked」で確認できます',
  'only the labels of channel {channel} were read': 'チャネル{channel}のラベルだけを読み込みました',
  'this annotation ends at {end} s, before it starts at {start} s':
    'この注釈の終了（{end}秒）が開始（{start}秒）より前です',
  '{n} annotations of tier {tier} lead to no time, and were left out':
    '層{tier}の注釈{n}個は時刻に結び付かないため、除外しました',
  'tier {tier} was written as {name}': '層{tier}は{name}として書き出しました',
  'times before 0 in tier {tier} were moved to 0': '層{tier}の0より前の時刻は0に移しました',
  'control characters in tier {tier} were replaced': '層{tier}の制御文字を置き換えました',
  '{n} items of level {level} are linked to no time, and were left out':
    'レベル{level}の項目{n}個は時刻に結び付かないため、除外しました',
  'only {n} attributes of level {level} were read': 'レベル{level}の属性は{n}個だけ読み込みました',
  'times before 0 in tier {tier} were written as 0': '層{tier}の0より前の時刻は0として書き出しました',
  '{cell} under {heading} is not a number': '列{heading}の{cell}は数値ではありません',
  'this row has no time': 'この行には時刻がありません',
  'this row ends at {end} s, before it starts at {start} s': 'この行の終了（{end}秒）が開始（{start}秒）より前です',
  'this row has no end time': 'この行には終了時刻がありません',
  'the row of totals was not read': '合計の行は読み込みませんでした',
  'the columns {names} were not read': '列{names}は読み込みませんでした',
  'the table has no rows': '表に行がありません',
  'this row has more cells than the header; put quotes round a cell that holds {separator}':
    'この行は見出しよりセルが多くなっています。{separator}を含むセルは引用符で囲んでください',
  'this entry only points to other label files; import those instead':
    'この項目は別のラベルファイルを指しているだけです。そちらを読み込んでください',
  'expected the quoted name of a label file, but found {text}':
    '引用符で囲んだラベルファイル名があるはずの位置に{text}があります',
  'the master label file has no entries': 'マスターラベルファイルに項目がありません',
  'no full stop closes the last entry, so the file may be cut short':
    '最後の項目がピリオドで終わっていません。ファイルが途中で切れているおそれがあります',
  'a table may have at most {n} rows': '表は{n}行までです',
  '{n} labels of tier {tier} lost line breaks or outer blanks': '層{tier}のラベル{n}個から改行や前後の空白を除きました',
  'the XML is not well formed: {cause}': 'XMLが整形式ではありません：{cause}',
  'this table has times, but no column of labels': 'この表には時刻がありますが、ラベルの列がありません',
  'expected times such as 00:00:01,200 --> 00:00:02,800, but found {text}':
    '00:00:01,200 --> 00:00:02,800のような時刻があるはずですが、{text}になっています',
  '{place} is not as Whisper writes it': '{place}がWhisperの書式と異なります',
  'this JSON file holds no text with times': 'このJSONファイルには時刻付きのテキストがありません',
  '{n} words or utterances have no times, and were left out': '時刻のない単語または発話{n}個を除きました',
  milliseconds: 'ミリ秒',
  samples: 'サンプル数',
  'units of 100 ns': '100 ns単位',
  'the JSON is not well formed: {cause}': 'JSONの形式が正しくありません（{cause}）',
  '{name} was taken for {usual}': '{name}を{usual}として読みました',
  'its times have no unit and run to {end}, which fits the {seconds} s of the audio in no usual unit; give them in seconds, under a heading such as start_s':
    '時刻に単位がなく、{end}まであります。通常のどの単位でも音声の長さ（{seconds}秒）に合いません。start_sのような見出しを付けて、秒で書いてください',
  'its times have no unit, and were read as {unit}, which fit the length of the audio':
    '時刻に単位がないため、音声の長さに合う{unit}として読みました',
  'XML may be nested at most {n} deep': 'XMLの入れ子は{n}段までです',
  'an XML file may have at most {n} elements': 'XMLファイルの要素は{n}個までです',
  '{element} has no {attribute}': '{element}に{attribute}がありません',
  '{element} has {word} for {attribute}, which is no number': '{element}の{attribute}が{word}で、数値ではありません',
  'tier {tier} has intervals that overlap or start before 0; xwaves keeps only their ends':
    '層{tier}に、重なる区間か0より前に始まる区間があります。xwavesには終了時刻だけが残ります',
  'a number': '数値',
  'a flag': 'フラグ',
  'a text': '文字列',
  'a name': '名前',
  'a time': '時刻',
  'the name of the object': 'オブジェクトの名前',
  'the class of the object': 'オブジェクトのクラス',
  'this Praat file holds a {name} object, not a Pitch or PitchTier':
    'このPraatファイルの内容は{name}オブジェクトで、PitchでもPitchTierでもありません',
  'the number of objects': 'オブジェクトの数',
  'this Praat Collection holds no Pitch or PitchTier': 'このPraat CollectionにはPitchもPitchTierもありません',
  '{n} of the Collection’s {all} objects hold no F0, and were not read':
    'Collectionのオブジェクト{all}個のうち{n}個はF0を含まないため、読み込みませんでした',
  'the file type': 'ファイルの種類',
  'this is a TextGrid, not a Pitch or PitchTier': 'これはTextGridで、PitchでもPitchTierでもありません',
  'an F0 of {hz} is not between {least} and {most}; it must be in hertz':
    'F0の値{hz}が{least}〜{most}の範囲外です。単位はHzにしてください',
  'the text that opens here has no closing quote': 'ここで始まる文字列に閉じ引用符がありません',
  'the text that opens here is followed by {next} with no space between':
    'ここで始まる文字列の直後に、空白なしで{next}が続いています',
  '{cause}; its closing quote is missing, or a quote inside it is not doubled':
    '{cause}。閉じ引用符がないか、文字列内の引用符が二重になっていません',
  '{what} is not a number': '{what}が数値ではありません',
  'the file ends before {what}': '{what}の前でファイルが終わっています',
  'the number {n}': '数値{n}',
  'the text {text}': '文字列{text}',
  'expected {what}, but found {found}': '{what}があるはずの位置に{found}があります',
  'two columns are headed {heading}': '見出しが{heading}の列が2つあります',
  'expected a Pitch, a PitchTier, SSFF, or a table with the headings time_s and f0_hz, but found {text}':
    'Pitch、PitchTier、SSFF、または見出しtime_sとf0_hzのある表が必要ですが、{text}があります',
  '; with decimal commas, separate the cells by semicolons':
    '。小数点にコンマを使う場合は、セルをセミコロンで区切ってください',
  'there are {n} cells for {columns} columns{hint}': '{columns}列の表にセルが{n}個あります{hint}',
  'the time {text} is not a number': '時刻{text}は数値ではありません',
  'the F0 {text} is not a number': 'F0{text}は数値ではありません',
  'the time {time} s has another F0 on line {line}': '時刻{time}秒には{line}行目にも別のF0があります',
  '{cause}; the table must hold one contour, with times unrounded':
    '{cause}。表には曲線を1つだけ、時刻を丸めずに入れてください',
  'the start time': '開始時刻',
  'the end time': '終了時刻',
  'the number of points': '点の数',
  'the time of point {n}': '点{n}の時刻',
  'the F0 of point {n}': '点{n}のF0',
  'this Praat file holds a {name} object, not a PitchTier':
    'このPraatファイルの内容は{name}オブジェクトで、PitchTierではありません',
  'the PitchTier has no points': 'PitchTierに点がありません',
  '{what} cannot be {value}': '{what}に{value}は使えません',
  '{name} is a later version of Pitch than can be read': '{name}は、読み込める版より新しいPitchです',
  'the number of frames': 'フレーム数',
  'the time step': '時間ステップ',
  'the time step cannot be {value}': '時間ステップに{value}は使えません',
  'the time of the first frame': '最初のフレームの時刻',
  'the ceiling': '上限',
  'the greatest number of candidates': '候補の最大数',
  'frame {n}': 'フレーム{n}',
  'the intensity of {frame}': '{frame}のインテンシティ',
  'the number of candidates of {frame}': '{frame}の候補数',
  'a frequency of {frame}': '{frame}の周波数',
  'a strength of {frame}': '{frame}の強さ',
  'a further frame': '次のフレーム',
  'the Pitch declares {n} frames but holds more':
    'Pitchのフレーム数は{n}と記されていますが、実際はそれより多くあります',
  'expected a column’s name, type and size, but found {text}': '列の名前、型、サイズがあるはずの位置に{text}があります',
  'the header ends without giving {key}': 'ヘッダーに{key}がありません',
  'the SSFF header is not closed by a line of hyphens': 'SSFFのヘッダーがハイフンの行で終わっていません',
  ', only {columns}': '（あるのは{columns}だけです）',
  'this SSFF track has no column F0 or pitch{held}': 'このSSFFトラックにはF0列もpitch列もありません{held}',
  'the column {name} has {n} values a record': '列{name}には1レコードに値が{n}個あります',
  'the file ends before record {n} has its {size} bytes': 'レコード{n}（{size}バイト）の途中でファイルが終わっています',
  'a track may have at most {n} records': 'トラックのレコードは{n}個までです',
  'a quote opens here and is never closed': 'ここで始まる引用符が閉じられていません',
  '"{encoding}" is not a known encoding; try utf-8, shift_jis, gb18030 or windows-1252':
    '「{encoding}」という文字コードはありません。utf-8、shift_jis、gb18030、windows-1252などを指定してください',
  'there are zero bytes here, so the file is damaged, is not text, or is UTF-32 or UTF-16 without a byte-order mark (save it as UTF-8, or give --encoding utf-16le or utf-16be)':
    'ここにヌルバイトがあります。ファイルが破損しているか、テキストでないか、UTF-32またはBOMのないUTF-16です（UTF-8で保存するか、--encodingにutf-16leかutf-16beを指定してください）',
  'the bytes here are not valid {encoding}; the file is damaged or in another encoding':
    'ここは{encoding}として正しくありません。ファイルが破損しているか、文字コードが違います',
  'the start time of {owner}': '{owner}の開始時刻',
  'the end time of {owner}': '{owner}の終了時刻',
  'the class of tier {n}': '層{n}のクラス',
  'tier {n} is of class {name}, not IntervalTier or TextTier':
    '層{n}のクラスは{name}で、IntervalTierでもTextTierでもありません',
  'the name of tier {n}': '層{n}の名前',
  'tier {n}': '層{n}',
  '{type} {n} of tier {tier}': '層{tier}の{type}{n}',
  'the time of {item}': '{item}の時刻',
  '{item} ends at {end} s, before it starts at {start} s': '{item}の終了（{end}秒）が開始（{start}秒）より前です',
  'the text of {item}': '{item}の文字列',
  'the TextGrid': 'TextGrid',
  'the number of tiers': '層の数',
  'tier {tier}': '層{tier}',
  'the number of {type}s of {tier}': '{tier}の{type}の数',
  '{tier} declares {declared} {type}s but holds {n}; all were read':
    '{tier}の{type}は{declared}個と記されていますが、実際は{n}個です。すべて読み込みました',
  'the file declares {declared} tiers but holds {n}; all were read':
    '層は{declared}個と記されていますが、実際は{n}個です。すべて読み込みました',
  'the number of a tier': '層の番号',
  'there is no tier {n}: the file declares {declared}': '層{n}はありません。ファイルに記された層は{declared}個です',
  'this Praat file holds a {name} object, and no TextGrid':
    'このPraatファイルの内容は{name}オブジェクトで、TextGridではありません',
  'the name of the TextGrid': 'TextGridの名前',
  'this Praat Collection holds no TextGrid': 'このPraat CollectionにはTextGridがありません',
  '{n} of the Collection’s {all} objects are no TextGrids, and were not read':
    'Collectionのオブジェクト{all}個のうち{n}個はTextGridではないため、読み込みませんでした',
  '; a header must close with a line that holds only #': '。ヘッダーは#だけの行で終えてください',
  'expected a time, a number and a label, but found {text}{advice}':
    '時刻、数値、ラベルがあるはずの位置に{text}があります{advice}',
  'this label ends at {end} s, before the one above it at {previous} s':
    'このラベルの終了（{end}秒）が、上のラベルの終了（{previous}秒）より前です',
  'a row of headings must stand above the first sound': '最初の音声の上に見出しの行が必要です',
  'no column of this table names the sounds of the folder': 'この表には、フォルダーの音声を指す列がありません',
  'the folder has no sound {name}': 'フォルダーに音声{name}がありません',
  'these answers are cut short or have been changed. Ask the listener to save them again.':
    '回答が途中で切れているか、書き換えられています。聴取者にもう一度保存してもらってください。',
  'this is a web page. Give the .json file that the listener got from "Save my answers".':
    'これはウェブページです。聴取者が「回答を保存」で得た.jsonファイルを指定してください。',
  'this is not a file of answers. Give the .json file that the listener got from "Save my answers".':
    'これは回答ファイルではありません。聴取者が「回答を保存」で得た.jsonファイルを指定してください。',
  'this row has more cells than there are headings': 'この行には見出しより多くのセルがあります',
  'two columns are headed {name}': '見出し{name}の列が2つあります',
  '{name} has an earlier row': '{name}の行がすでにあります',
  '{name} may mean any of {files}; give its folder and extension':
    '{name}は{files}のどれを指すか決められません。フォルダーと拡張子も書いてください',
  '{value} may be a fraction or thousands; write it without a comma':
    '{value}は小数か桁区切りか判別できません。コンマを使わずに書いてください',
  'this is a table of results that Tonewright has exported; to bring some of it back, delete its other columns':
    'これはTonewrightが書き出した結果の表です。一部を取り込むには、ほかの列を削除してください',
  'its rows are stretches of time, and metadata has one row for each recording or speaker':
    'この表の行は時間の区間です。メタデータでは、録音または話者ごとに1行にしてください',
  'this is no text file, but a project, a zip, a picture or a sound':
    'これはテキストファイルではなく、プロジェクト、zip、画像、音声のいずれかです',
}
