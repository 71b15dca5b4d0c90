import type { Catalogue } from '../template.ts'

/** Training and applying model sets, and their files. */
export const MODELS: Catalogue = {
  'Finding F0 candidates': 'F0の候補を抽出中',
  'Analysing spectra': 'スペクトルを分析中',
  'Reading the recordings': '録音を読み込み中',
  'Building contexts': 'コンテキストを作成中',
  Training: '学習中',
  'Cross-validating': '交差検証中',
  'Generating F0': 'F0を生成中',
  'Describing the result': '結果を集計中',
  'the voice is an average of {n} speakers. Choose one speaker for a voice like theirs.':
    'この声は話者{n}人の平均です。特定の話者に似た声にするには、話者を1人選んでください。',
  '{#n} of {all} recordings are sampled at under {rate} kHz, so the voice learns silence above {limit} kHz from them.':
    '録音{all}件のうち{n}件はサンプリング周波数が{rate} kHz未満のため、{limit} kHzより上は無音として学習されます。',
  'a whole voice needs phone units, since prosodic units do not know the phones. Train it with --unit phone, and give it a prosodic set’s F0 with speak --f0-from':
    '韻律単位は音素を区別しないため、音声合成モデルには音素単位が必要です。音素単位で学習し、合成時に韻律単位のモデルセットのF0を指定してください',
  'the new model set needs a name of its own': '新しいモデルセットには別の名前が必要です',
  'There are no recordings yet. Import some.': '録音がまだありません。読み込んでください。',
  '{#n} of {#all} recording(s) has': '録音{all}件のうち{n}件',
  '{#n} of {#all} recording(s) have': '録音{all}件のうち{n}件',
  '{=recordings} no F0 yet. Analyse the project.':
    '{recordings}にはまだF0がありません。プロジェクトを分析してください。',
  '{=recordings} no X-JToBI tones, but accent phrases to draft them from. Draft the tones.':
    '{recordings}にはX-JToBIのトーンがありませんが、アクセント句から下書きできます。トーンを下書きしてください。',
  '{=recordings} no X-JToBI tones, and no accent phrases to draft them from. Label or import a tone tier.':
    '{recordings}にはX-JToBIのトーンも、下書きの元になるアクセント句もありません。トーン層を作成するか読み込んでください。',
  '{=recordings} no phone tier. Import phone labels, such as a forced aligner’s.':
    '{recordings}には音素層がありません。強制アラインメントの結果などの音素ラベルを読み込んでください。',
  prosodic: '韻律',
  'The labels of {recording} give no {=kind} units.': '{recording}のラベルからは{kind}単位が得られません。',
  'left out.': '除外しました。',
  'left out: {+cause}': '除外しました：{cause}',
  'left out of the distortion: {+cause}': 'ひずみの計算から除外しました：{cause}',
  '{#n} of {all} units have names that training never met: {names}':
    '{all}単位のうち{n}単位は、学習時になかった名前です：{names}',
  'No model set was stored or replaced.': 'モデルセットの保存や置き換えは行っていません。',
  'there is nothing to train {=kind} units on.': '{kind}単位の学習に使えるデータがありません。',
  'there is nothing to apply "{name}" to.': '「{name}」を適用できるデータがありません。',
  'A whole voice needs the audio.': '音声合成モデルには音声ファイルが必要です。',
  'Of GTD’s sources of unvoiced F0, only "random" does without the audio.':
    'GTDの無声区間のF0のうち、音声ファイルなしで使えるのは「ランダム」だけです。',
  'the corpus has changed since "{name}" was made; labels/ shows it as it is now, and the rest as it was then':
    '「{name}」の作成後にコーパスが変更されています。labels/は現在の内容、それ以外は作成時の内容です',
  'Only a whole voice has {stream} trees. Train one with --spectrum.':
    '{stream}の決定木があるのは音声合成モデルだけです。音声合成モデルを学習してください。',
  'A recording lacks the labels from which {=kind} units are made.': '{kind}単位の元になるラベルのない録音があります。',
  'The units to train on have no voiced frame, so there is no F0 to model.':
    '学習用の単位に有声フレームがないため、モデル化するF0がありません。',
  'Ask for at most {n} folds': '分割数を{n}以下にしてください',
  'Train without cross-validation': '交差検証なしで学習してください',
  '{#folds} folds need as many breath groups, and there are {n}. {=remedy}.':
    '{folds}分割には同じ数の呼気段落が必要ですが、{n}個しかありません。{remedy}。',
  'There is no {=kind} unit of speech to train on: {short} are under 25 ms, {long} are over 3 s, and {broken} are not explained by the labels. Check the phone tier.':
    '学習に使える{kind}単位がありません（25 ms未満が{short}個、3秒超が{long}個、ラベルで説明できないものが{broken}個）。音素層を確認してください。',
  'There is no {=kind} unit of speech to train on: {short} are under 25 ms, {long} are over 3 s, and {broken} are not explained by the labels. Check the tone tier.':
    '学習に使える{kind}単位がありません（25 ms未満が{short}個、3秒超が{long}個、ラベルで説明できないものが{broken}個）。トーン層を確認してください。',
  'there is no model set yet. Train one first.': 'モデルセットがまだありません。先に学習してください。',
  'there is no model set "{name}". Its model sets are: {names}.':
    'モデルセット「{name}」はありません。存在するモデルセット：{names}。',
  'the model set has just been removed or replaced.': 'モデルセットがたった今削除されたか、置き換えられました。',
  'expected a question\'s name, but found "{text}"': '質問の名前があるはずの位置に「{text}」があります',
  'expected { after the name, but found "{text}"': '名前の後の{があるはずの位置に「{text}」があります',
  'there is more after the } that closes': '閉じる}の後に余分な文字があります',
  'no } closes': '閉じる}がありません',
  '{=cause} the patterns of "{name}"': '{cause}（「{name}」のパターン）',
  '"{name}" has no patterns': '「{name}」にパターンがありません',
  'the pattern "{pattern}" has a space, which no label has; is a comma missing?':
    'パターン「{pattern}」に、ラベルには現れない空白があります。コンマが抜けていませんか？',
  '"{pattern}" is longer than any label': '「{pattern}」はどのラベルよりも長くなっています',
  'an earlier question is called "{name}", so this is "{unique}"':
    '「{name}」という質問がすでにあるため、これは「{unique}」とします',
  'a file may have no more than {questions} questions and {patterns} patterns':
    '1つのファイルの質問は{questions}個まで、パターンは{patterns}個までです',
  'expected a question such as QS "name" {pattern,pattern}, but found "{text}"':
    'QS "name" {pattern,pattern}の形の質問があるはずの位置に「{text}」があります',
  '"{name}" captures no whole number, and was left out': '「{name}」は整数を取り出さないため、除外しました',
  'there is no question here; expected lines such as QS "name" {pattern,pattern}':
    '質問がありません。QS "name" {pattern,pattern}の形の行が必要です',
  'this is no logarithm of hertz': 'Hzの対数としてありえない値です',
  '{=what} must lie between {least} and {most}': '{what}は{least}〜{most}でなければなりません',
  'there must be {#n}': '{n}個必要です',
  'a mean of log F0': '対数F0の平均',
  'a variance': '分散',
  'a duration in frames': 'フレーム単位の継続長',
  'a weight': '重み',
  'a count': '個数',
  'a global variance': '系列内変動',
  'a mean of the mel-cepstrum': 'メルケプストラムの平均',
  'a mean of aperiodicity': '非周期性指標の平均',
  'a tree has one leaf more than it has nodes': '決定木のリーフ数はノード数より1つ多くなければなりません',
  'no earlier node leads here': 'ここに至る先行ノードがありません',
  'a tree can be at most {n} questions deep': '決定木の深さは{n}までです',
  '{#child} is neither a later node nor a leaf': '{child}は後続のノードでもリーフでもありません',
  'another answer leads to {child} already': '{child}にはすでに別の枝がつながっています',
  'the kind is {kind} or {other}': '種類は{kind}か{other}でなければなりません',
  'the kind is plain': '種類はplainでなければなりません',
  'there can be at most {n} patterns': 'パターンは{n}個までです',
  'a voice needs phone units': '音声合成モデルには音素単位が必要です',
  'a state of a voice can last at most {n} frames': '音声合成モデルの1状態は{n}フレームまでです',
  'there are only {n} questions, counted from 0': '質問は{n}個しかありません（番号は0から）',
  'this is not an exported model.json, whose format is "{format}"':
    '書き出されたmodel.json（形式「{format}」）ではありません',
  'a newer Tonewright wrote this model set; update Tonewright to read it':
    '新しいTonewrightで作成されたモデルセットです。読み込むにはTonewrightを更新してください',
  'expected a tree: a root, and every other node the child of just one earlier node':
    '木構造が必要です。根以外の各ノードは、先行するただ1つのノードの子でなければなりません',
}
