import type { Catalogue } from '../template.ts'

/** Editing and its history, problems in labels, searching, and vocabulary files. */
export const LABELLING: Catalogue = {
  'Find moras': 'モーラを検出',
  'Find syllables': '音節を検出',
  'Refresh labels from their files': 'ファイルからラベルを更新',
  'Import {files}': '{files}を読み込み',
  'F0 an octave up': 'F0を1オクターブ上げる',
  'F0 an octave down': 'F0を1オクターブ下げる',
  Voice: '有声にする',
  Unvoice: '無声にする',
  'Restore F0': 'F0を元に戻す',
  'Class as voiced': '種別を有声にする',
  'Class as unvoiced': '種別を無声にする',
  'Class as mixed': '種別を混合にする',
  'Class as irregular': '種別を不規則にする',
  'Class as silence': '種別を無音にする',
  '{=operation}, {#start}–{#end} s': '{operation}（{start}–{end}秒）',
  'Draw F0 from {#time} s': '{time}秒からF0を描画',
  'Pin F0 to {#hz} Hz at {#time} s': '{time}秒のF0を{hz} Hzに固定',
  'Edit the note': 'メモを編集',
  'Mark as {=status}': '状態を「{status}」に変更',
  'to do': '未完了',
  done: '完了',
  flagged: '要確認',
  'Draft tones and breaks': 'トーンとBIを下書き',
  'Replace {query} with “{replacement}”': '{query}を「{replacement}」に置換',
  'Add the tier {tier}': '層「{tier}」を追加',
  'Add the X-JToBI tiers': 'X-JToBIの層を追加',
  'Hide the tier {tier}': '層「{tier}」を非表示',
  'Show the tier {tier}': '層「{tier}」を表示',
  'There is no vocabulary "{name}". The vocabularies are: {names}.':
    '語彙「{name}」はありません。存在する語彙：{names}。',
  'The type, role and vocabulary of the tier do not go together.': '層の種類、役割、語彙の組み合わせが合いません。',
  '{recording} has no tier "{tier}".': '{recording}に層「{tier}」はありません。',
  'A figure shows at most {#n} s. Choose a shorter stretch.':
    '図にできるのは{n}秒までです。もっと短い範囲を選んでください。',
  'Drawing the figure': '図を作成中',
  'Restore the first state': '最初の状態に復元',
  'Restore state {#n}': '状態{n}に復元',
  'Fit the skeleton': '骨格を当てはめ',
  'Fit the skeleton again': '骨格を当てはめ直し',
  'Write the classes of {name}': '{name}のクラスを層に書き込み',
  'The recording’s history has no entry {n}.': 'この録音の履歴に項目{n}はありません。',
  '{recording} was changed by another window or command meanwhile, so this edit was not made.':
    '{recording}が別のウィンドウかコマンドで変更されたため、この編集は行われませんでした。',
  'Another window or command has edited this recording. Look at it before you undo.':
    '別のウィンドウかコマンドがこの録音を編集しました。元に戻す前に確認してください。',
  'Another window or command has edited this recording. Look at it before you redo.':
    '別のウィンドウかコマンドがこの録音を編集しました。やり直す前に確認してください。',
  'There is nothing to undo.': '元に戻す操作はありません。',
  'There is nothing to redo.': 'やり直す操作はありません。',
  '{recording} ends at {#time} s.': '{recording}は{time}秒で終わります。',
  'a peak or valley at {time} s would lie outside the recording.': '{time}秒の山または谷が録音の範囲外になります。',
  'That would put F0 at {hz} Hz; it must stay from {least} to {most} Hz.':
    'F0が{hz} Hzになってしまいます。{least}〜{most} Hzの範囲に収めてください。',
  'the text holds a broken character': '文字列に壊れた文字があります',
  'an item cannot end before it starts': '終了を開始より前にはできません',
  'a point must lie above 0 Hz': '点は0 Hzより高くしてください',
  'a point must lie below 20 kHz': '点は20 kHzより低くしてください',
  'a peak lies between its valleys in time': '山の時刻は両側の谷の間にしてください',
  'new items must be in order, and start between from and to': '新しい項目は時刻順に並べ、fromとtoの間で始めてください',
  'a new tier has a negative id': '新しい層のIDは負の数にしてください',
  'a tier keeps its type': '層の種類は変更できません',
  'new peaks must be in order, each at a time of its own between from and to':
    '新しい山は時刻順に並べ、fromとtoの間の互いに異なる時刻に置いてください',
  'A tier needs a name.': '層には名前が必要です。',
  '"{name}" is the name of a derived tier.': '「{name}」は派生層の名前です。',
  'There is a tier named "{name}" already.': '「{name}」という名前の層はすでにあります。',
  'Expected a label from "{vocabulary}".': '「{vocabulary}」のラベルを使ってください。',
  'Expected a label from "English ToBI break indices".': '「英語ToBIのBI」のラベルを使ってください。',
  'Expected a label from "English ToBI tones".': '「英語ToBIのトーン」のラベルを使ってください。',
  'Expected a label from "X-JToBI break indices".': '「X-JToBIのBI」のラベルを使ってください。',
  'Expected a label from "X-JToBI miscellaneous".': '「X-JToBIの注釈」のラベルを使ってください。',
  'Expected a label from "X-JToBI prominence".': '「X-JToBIのプロミネンス」のラベルを使ってください。',
  'Expected a label from "X-JToBI segments".': '「X-JToBIの分節音」のラベルを使ってください。',
  'Expected a label from "X-JToBI tones".': '「X-JToBIのトーン」のラベルを使ってください。',
  'This point has no label.': 'この点にはラベルがありません。',
  '"{label}" is not a known label.': '「{label}」は未知のラベルです。',
  '"{label}" lies outside the recording. Expected a time from 0 to {end} s.':
    '「{label}」が録音の範囲外にあります。時刻は0〜{end}秒にしてください。',
  '<{mark} opens a {=kind} that is never closed. Expected {closing} at its end.':
    '<{mark}で始まる{kind}が閉じられていません。末尾に{closing}が必要です。',
  '{mark} closes a {=kind} that was never opened. Expected <{opening} at its start.':
    '{mark}で閉じる{kind}に始まりがありません。先頭に<{opening}が必要です。',
  filler: 'フィラー',
  fragment: '語断片',
  'D<D is not used. Expected D between two fragments.': 'D<Dは使いません。2つの語断片の間にはDを置いてください。',
  '{tone} stands outside any accent phrase. Expected %L before it.':
    '{tone}がどのアクセント句にも属していません。前に%Lが必要です。',
  '{tone} cannot follow {previous}. Expected {+wanted}.': '{previous}の後に{tone}は置けません。{wanted}が必要です。',
  '{tone} cannot follow {previous}. Expected {+wanted} or {+last}.':
    '{previous}の後に{tone}は置けません。{wanted}または{last}が必要です。',
  'The accent phrase stops at {tone} without its final tone. Expected {+wanted} next.':
    'アクセント句が、末尾のトーンのないまま{tone}で終わっています。次に{wanted}が必要です。',
  'The accent phrase stops at {tone} without its final tone. Expected {+wanted} or {+last} next.':
    'アクセント句が、末尾のトーンのないまま{tone}で終わっています。次に{wanted}または{last}が必要です。',
  'the next phrase’s %L': '次の句の%L',
  'The phrase ends in the boundary pitch movement {movement}, but its index is {index}. Expected {wanted} or 3.':
    '句末音調{movement}で終わる句ですが、BIが{index}です。{wanted}または3が必要です。',
  '{index} marks a boundary pitch movement, but the phrase ends in L%. Expected H%, LH%, HL% or HLH%, or an index without b.':
    '{index}は句末音調を示しますが、句はL%で終わっています。H%、LH%、HL%、HLH%のいずれかを置くか、bのないBIにしてください。',
  'An accent phrase ends here without its break index. Expected an index of 2 or more.':
    'ここでアクセント句が終わりますが、BIがありません。2以上のBIが必要です。',
  '{index} ends an accent phrase, but the tones end none here. Expected L% or a boundary pitch movement, or an index of 1.':
    '{index}はアクセント句の終わりを示しますが、トーンはここで句を終えていません。L%か句末音調を置くか、BIを1にしてください。',
  '{tone} lies outside any filler of the break tier. Expected <F before it and F after it.':
    '{tone}がBI層のどのフィラーにも含まれていません。前に<F、後にFが必要です。',
  'The filler that ends here has no tone. Expected FL or FH inside it.':
    'ここで終わるフィラーにトーンがありません。内側にFLまたはFHが必要です。',
  '{label} is not at the end of an accent phrase. Expected it at a break index of 2 or more.':
    '{label}がアクセント句の末尾にありません。2以上のBIの位置に置いてください。',
  'The check was stopped.': '検査を中止しました。',
  'Checking labels': 'ラベルを検査中',
  'has no accent phrases to draft from: it needs HTS Japanese labels, or word and break tiers with accent marks':
    '下書きの元になるアクセント句がありません。日本語のHTSラベルか、アクセント記号付きの単語層とBI層が必要です',
  'has a person’s tones': '人が付けたトーンがあります',
  'has drafts already': 'すでに下書きがあります',
  'The drafts made so far are kept.': 'ここまでの下書きは残ります。',
  'Drafting tones': 'トーンを下書き中',
  'the tolerance must be from 0 to {most} seconds, not {given}': '許容誤差は0〜{most}秒にしてください（指定は{given}）',
  'tier "{first}" holds {=type}s and tier "{second}" holds {=other}s; compare tiers of one type':
    '層「{first}」は{type}の層、層「{second}」は{other}の層です。同じ種類の層を比較してください',
  'name two different tiers': '異なる2つの層を指定してください',
  'No recording has labels in both "{first}" and "{second}". The tiers are: {names}.':
    '「{first}」と「{second}」の両方にラベルのある録音がありません。存在する層：{names}。',
  Searching: '検索中',
  'The search was stopped.': '検索を中止しました。',
  'A replacement is for one label at a time, not a sequence.':
    '置換できるのは1つのラベルで、ラベルの並びは置換できません。',
  'The tier {tier} follows from the tones; replace those instead.':
    '層{tier}はトーンから導かれます。トーンのほうを置換してください。',
  'Nothing was replaced.': '何も置換していません。',
  'No recording has a tier "{tier}". The tiers are: {names}.':
    '層「{tier}」のある録音がありません。存在する層：{names}。',
  'the query is empty; give a label, such as L%': '検索式が空です。L%などのラベルを入力してください',
  'the pattern /{pattern}/': '正規表現/{pattern}/',
  '{=pattern} is longer than {#n} characters': '{pattern}が{n}文字を超えています',
  '{=pattern} is not valid: {+cause}; put \\ before any of * + ? ( ) [ ] { } that means itself':
    '{pattern}が正しくありません：{cause}。* + ? ( ) [ ] { }を文字そのものとして使うには、前に\\を付けてください',
  'nothing to repeat': '繰り返す対象がありません',
  'unterminated group': '括弧が閉じられていません',
  'unterminated character class': '[が閉じられていません',
  "unmatched ')'": ')に対応する(がありません',
  '{=pattern} took too long on the label "{label}"; use fewer repeats, and none inside another as in (a+)+':
    '{pattern}は、ラベル「{label}」で時間がかかりすぎたため中止しました。繰り返しを減らし、(a+)+のような入れ子は避けてください',
  'query, character {#n}: {+cause}': '検索式の{n}文字目：{cause}',
  'a pattern follows =, not {operator}': '正規表現は{operator}ではなく=の後に書いてください',
  'the pattern is empty, or lacks its closing / or ]; put a label that starts with / in quotes':
    '正規表現が空であるか、閉じる/や]がありません。/で始まるラベルは引用符で囲んでください',
  'the quotation mark is never closed; inside quotes, write \\" for the mark itself':
    '引用符が閉じられていません。引用符の中で引用符そのものを使うには\\"と書いてください',
  'expected a space after the closing {mark}': '閉じる{mark}の後に空白が必要です',
  'expected a space after the closing {mark}; patterns take no flags':
    '閉じる{mark}の後に空白が必要です。正規表現にフラグは使えません',
  'a label must follow {relation}; to find the word itself, write "{word}"':
    '{relation}の後にはラベルが必要です。この語そのものを探すには"{word}"と書いてください',
  'expected in, has, not in or not has; a condition takes one label, in quotes if it has spaces':
    'in、has、not in、not hasのいずれかが必要です。条件に書けるラベルは1つで、空白を含む場合は引用符で囲みます',
  'write TIER=LABEL without spaces; to find the sign itself, write "="':
    '「層=ラベル」は空白を入れずに書いてください。等号そのものを探すには"="と書いてください',
  'a sequence lies on one tier, named before its first label; use in or has for another tier':
    'ラベルの並びは1つの層に限られ、層名は最初のラベルの前に書きます。別の層にはinかhasを使ってください',
  '"{name}" is the name of a shipped vocabulary; choose another':
    '「{name}」は付属の語彙の名前です。別の名前を選んでください',
  'a label cannot be empty, span lines, or begin or end with a space':
    'ラベルは空にできず、改行や前後の空白も使えません',
  'a key is one printable character': 'キーは表示できる1文字にしてください',
  'the key "{key}" is reserved, as are all of: space + = - [ ] , .':
    'キー「{key}」は予約されています。スペースと + = - [ ] , . は使えません',
  'use letters, digits and hyphens, without spaces': '文字、数字、ハイフンを使い、空白は入れないでください',
  'give a title': 'タイトルを指定してください',
  'list at least one label': 'ラベルを1つ以上挙げてください',
  'list at most {n} marks': '補助記号は{n}個までです',
  'a sequence has at least two labels': '並びには2つ以上のラベルが必要です',
  'a vocabulary with a grammar needs a role': '文法のある語彙には役割が必要です',
  '"{name}" is listed twice': '「{name}」が重複しています',
  'the key "{key}" already belongs to "{label}"': 'キー「{key}」はすでに「{label}」に割り当てられています',
  '"{label}" is not one of this vocabulary\'s labels': '「{label}」はこの語彙のラベルではありません',
}
