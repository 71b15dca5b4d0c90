export default {
  '"{value}" of {name} is read as "{usual}"': '{name}の「{value}」は「{usual}」として読み込みます',
  '"{value}" and "{usual}" are two values of {name}; spell them alike if they are one':
    '{name}の「{value}」と「{usual}」は別の値になります。同じ値であれば表記を揃えてください',
  'a workbook; if it lists speakers or recordings, choose it as metadata':
    '表計算のブックです。話者や録音の一覧であれば、メタデータとして選んでください',
  'no column holds the names of recordings or speakers, under a row of headings':
    '見出しの行の下に、録音や話者の名前が入った列がありません',
  '{name} may mean any of {names}': '{name}は{names}のどれにも当てはまります',
  'no recording has {values}': '{values}に該当する録音はありません',
  '{place} gives {recording} to {speaker}; neither row is followed':
    '{place}では{recording}が{speaker}のものになっています。どちらの行も使いません',
  'the columns {names} were not read; choose the table as metadata to make them attributes':
    '列{names}は読み込んでいません。この表をメタデータとして選ぶと属性になります',
  'has no row for {names}': '{names}の行がありません',
  'none of its rows fits. The first is about {name}, and the project has: {names}.':
    '該当する行がありません。最初の行は{name}についてですが、プロジェクトにあるのは{names}です。',
  'The folder holds two speakers of the project, and each new recording goes to the one whose voice it has.':
    'このフォルダーにはプロジェクトの話者が二人いるため、新しい録音は声の合う話者に割り当てます。',
  'The folders in {folder} hold one voice, so they are one speaker.':
    '{folder}内のフォルダーは同じ声なので、一人の話者とします。',
  'The folder names the speaker.': 'フォルダー名を話者とします。',
  'The folder names the speaker, but these hold one voice: {sets}.':
    'フォルダー名を話者としますが、次のフォルダーは同じ声です：{sets}。',
  'the names of the tiers': '層の名前',
  'a part of the path': 'パスの一部',
  'The speaker is read from {source}, which tells the voices apart.':
    '声の違いと一致するため、話者を{source}から読み取ります。',
  'The speaker is read from {source}, as for the recordings in the project.':
    'プロジェクト内の録音と同じく、話者を{source}から読み取ります。',
  'The speaker is read from {source}, which agrees with the manifest.':
    'マニフェストと一致するため、話者を{source}から読み取ります。',
  'Nothing was imported: no file fits the pattern of names. {path}: {cause}':
    '何も読み込みませんでした。名前のパターンに合うファイルがありません。{path}：{cause}',
  'the pattern of names gives it nothing: {cause}': '名前のパターンからは何も得られません：{cause}',
  '{file} has more parts than the pattern of names, and is read as {reading}':
    '{file}は名前のパターンより部分が多く、{reading}と読みます',
  '{recording} was given to {speaker} in the project, and does not go to {given}':
    '{recording}はプロジェクトで{speaker}に割り当てられているため、{given}には移しません',
  '{name} of {holder} is "{other}" here and "{value}" in {place}; neither is taken':
    '{holder}の{name}がここでは「{other}」、{place}では「{value}」です。どちらも使いません',
  '{name} of {holder} is "{value}" here, which is taken, and "{other}" in its path':
    '{holder}の{name}はパスでは「{other}」ですが、この表の「{value}」を使います',
  '{name} has more than {n} characters, and is left out': '{name}は{n}文字を超えるため、読み込みません',
  '{name} of {holder} stays "{typed}", as it was typed in the project, and not "{value}"':
    '{holder}の{name}は「{value}」にせず、プロジェクトで入力された「{typed}」のままにします',
  '{name} of {holder} stays empty, as it was cleared in the project, and not "{value}"':
    '{holder}の{name}はプロジェクトで消去されているため、「{value}」にせず空のままにします',
  'Import speakers and attributes': '話者と属性の読み込み',
  'Name the files or folders to import.': '読み込むファイルかフォルダーを指定してください。',
  'the project': 'プロジェクト',
  'repeats {tiers} of {files}': '{tiers}が{files}と重複しています',
  '{repeated}; it adds only {tiers}': '{repeated}。{tiers}だけを追加します',
  'channel {n} of the dialogue is used, which its XML labels, and not {chosen}':
    'チャネル{chosen}ではなく、XMLがラベル付けしている対話のチャネル{n}を使います',
  'channel {n} of the dialogue is used, which its XML labels': 'XMLがラベル付けしている、対話のチャネル{n}を使います',
  'channel {n} of the dialogue is used, but no XML says which is labelled; in CSJ that is usually channel 2':
    '対話のチャネル{n}を使いますが、ラベルの対象を示すXMLがありません。CSJでは通常チャネル2です',
  'one side of a dialogue; {file} is used': '対話の片側です。{file}を使います',
  'an encoding is given for this file, but it is not imported.':
    '文字コードが指定されていますが、このファイルは読み込みの対象ではありません。',
  'Reading files': 'ファイルを読み込み中',
  'write ROLE=NAME, where ROLE is one of phone, mora, syllable, word, phrase, turn, tone, break, prominence, misc, none':
    '「役割=名前」の形で書いてください。役割はphone、mora、syllable、word、phrase、turn、tone、break、prominence、misc、noneのいずれかです',
  'write FILE=ENCODING': '「ファイル=文字コード」の形で書いてください',
  'no readable label file is named {name}': '{name}という名前の読み込めるラベルファイルがありません',
  'Nothing was imported: the labels for {recording} may be {owner}’s. Give --owner if they are, or --edits replace if they are yours.':
    '何も読み込んでいません。{recording}のラベルは{owner}のものかもしれません。そうであればラベラーの名前を指定し、ご自身のものであれば置き換えを選んでください。',
  'lasts {end} s and {audio} lasts {seconds} s, so it may be another speaker’s; name the speaker if it is not':
    '長さが{end}秒で、{audio}は{seconds}秒です。別の話者のものかもしれません。そうでなければ話者を指定してください',
  '{shown} and {n} more': '{shown}ほか{n}件',
  'Nothing was imported: the refresh would replace edits made in the project to {tiers}. Look at them with --preview, then choose --edits keep or --edits replace.':
    '何も読み込んでいません。更新すると、プロジェクト内での編集（{tiers}）が置き換えられます。プレビューで確認し、編集を残すか置き換えるかを選んでください。',
  '--edits goes with --refresh.': '--editsは--refreshと一緒に指定してください。',
  '"{tier}" of {recording}': '{recording}の「{tier}」',
  'Refresh labels from their files': 'ファイルからラベルを更新',
  'Add labels from files': 'ファイルからラベルを追加',
  Storing: '保存中',
  'Nothing was imported.': '何も読み込んでいません。',
  'was exported from a recording that is no longer in the project':
    'すでにプロジェクトにない録音から書き出されたファイルです',
  'its times depend on how {audio} is decoded, and that file is missing; find the audio first':
    '時刻が{audio}のデコード方法によって変わりますが、そのファイルが見つかりません。先に音声を探してください',
  'the recording has this transcript already': 'この書き起こしは録音にすでにあります',
  'the same transcript as {file}': '{file}と同じ書き起こしです',
  'lasts {end} s and {audio} lasts {seconds} s, so it is of another recording; give it the audio’s name if it is not':
    '長さが{end}秒で、{audio}は{seconds}秒のため、別の録音のものです。同じ録音のものなら、音声と同じ名前にしてください',
  'was exported from other audio than {audio}': '{audio}とは別の音声から書き出されたファイルです',
  '{count} of its {all} parts is left out: {parts} | {count} of its {all} parts are left out: {parts}':
    '{all}部分のうち{count}部分を除外します：{parts}',
  'has changed since it was imported; the project keeps its labels unless you refresh them':
    '読み込み後に変更されています。更新しない限り、プロジェクトのラベルはそのままです',
  'the same as {path}': '{path}と同じ内容です',
  'the labels': 'ラベル',
  'the labels of {part}': '{part}のラベル',
  '{labels} run to {end} s, but the audio ends at {time} s':
    '{labels}は{end}秒まで続きますが、音声は{time}秒で終わります',
  'has no labels for {part}': '{part}のラベルがありません',
  'labels channel {labelled}, but the recording was imported with channel {imported}':
    'チャネル{labelled}のラベルですが、録音はチャネル{imported}で読み込まれています',
  '{part} of {owner} ({reason})': '{owner}の{part}（{reason}）',
  '{part} ({reason})': '{part}（{reason}）',
  'read as {encoding}, which is a guess; choose the encoding if it is wrong':
    '文字コードを{encoding}と推定して読み込みました。違う場合は文字コードを選んでください',
  'already in the project': 'すでにプロジェクトにあります',
  'the recording is silent: every sample is zero': '録音が無音です。すべてのサンプルが0です',
  'has {n} channels; the first is used': '{n}チャネルあります。最初のチャネルを使います',
  '{file} beside it is used': '同じ場所の{file}を使います',
  'has changed since it was imported; rename it to import it as a new recording':
    '読み込み後に変更されています。新しい録音として読み込むには名前を変えてください',
  'already in the project, which now finds it here': 'すでにプロジェクトにあります。今後はこの場所を参照します',
  'already in the project as {path}': '{path}としてすでにプロジェクトにあります',
  'The role {role} needs a tier of intervals, and "{name}" is not one.':
    '役割{role}には区間の層が必要ですが、「{name}」は違います。',
  'No label file has a tier "{tier}". The tiers are: {names}.':
    '層「{tier}」のあるラベルファイルがありません。存在する層：{names}。',
  'the phone set {name} lacks these labels of speaker {speaker}: {labels}':
    '音素セット{name}には、話者{speaker}の次のラベルがありません：{labels}',
  'no phone set fits its labels, so syllables come from the signal; choose a phone set':
    'ラベルに合う音素セットがないため、音節は信号から求めます。音素セットを選んでください',
  'import the table by itself, or refresh, to apply it': '適用するには、表だけを読み込むか、更新してください',
  'no recording is named {name}': '{name}という名前の録音はありません',
  'several recordings are named {name}; give its folder too':
    '{name}という名前の録音が複数あります。フォルダーも指定してください',
  'the speaker’s name is too long': '話者名が長すぎます',
  '{recording} is given to {speaker} already': '{recording}はすでに{speaker}に割り当てられています',
  'the project gives {recording} to {speaker}; {advice}':
    'プロジェクトでは{recording}は{speaker}に割り当てられています。{advice}',
  'lists speakers, but neither their recordings nor their ranges': '話者は挙げられていますが、録音もF0範囲もありません',
  'a range needs a floor below a ceiling, both from 30 to 1600 Hz':
    '範囲は下限を上限より低くし、どちらも30〜1600 Hzにしてください',
  'no recording is of speaker {speaker}': '話者{speaker}の録音はありません',
  '{speaker} is given {range} already': '{speaker}にはすでに{range}が指定されています',
  'the project gives {speaker} {range}; {advice}': 'プロジェクトでは{speaker}の範囲は{range}です。{advice}',
  'Nothing was imported: {path} changed during the import. Import again.':
    '何も読み込んでいません。読み込み中に{path}が変更されました。読み込み直してください。',
  'Nothing was imported: another import has added {name} meanwhile. Import again.':
    '何も読み込んでいません。その間に別の読み込みが{name}を追加しました。もう一度読み込んでください。',
  'write SPEAKER=NAME, or none=NAME': '「話者=名前」または「none=名前」の形で書いてください',
  'Comparing channels': 'チャンネルを比較しています',
  'channel {n} is used, as no other is louder under the labels':
    'ラベルの区間でほかに大きいチャンネルがないため、チャンネル{n}を使います',
  'no channel holds one speaker alone, so all share channel {n}':
    '1人の話者だけが入ったチャンネルがないため、全員がチャンネル{n}を使います',
  '{speaker} on channel {n}': '{speaker}はチャンネル{n}',
  'each speaker has the channel that is loud under their labels: {speakers}':
    '各話者に、そのラベルの区間で音の大きいチャンネルを使います：{speakers}',
  'tier "{tier}" was exported from a speaker who is no longer in the recording':
    '層「{tier}」は、この録音からすでに削除された話者のものです',
  'the tiers {tiers} may be different speakers’, and are read as one’s; give them speakers if they are':
    '層{tiers}は別々の話者のものかもしれませんが、1人のものとして読みます。別の話者なら、層に話者を指定してください',
  'has tiers of several speakers, but {recording} has labels as one speaker’s; give its tiers speakers to divide it':
    '複数の話者の層がありますが、{recording}には1人の話者としてのラベルがあります。分けるには、層に話者を指定してください',
  'tier "{tier}" is no one speaker’s, so it is kept without a role':
    '層「{tier}」はどの話者のものでもないため、役割なしで保持します',
}
