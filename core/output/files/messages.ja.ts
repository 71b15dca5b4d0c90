export default {
  'not an ordinary file': '通常のファイルではありません',
  'audio was imported from this file, so it is never replaced': '音声の読み込み元なので、置き換えません',
  'labels were imported from this file, so it is never replaced': 'ラベルの読み込み元なので、置き換えません',
  'F0 was imported from this file, so it is never replaced': 'F0の読み込み元なので、置き換えません',
  'this is a project, a backup or an archive, and is never replaced':
    'プロジェクト、バックアップまたはアーカイブなので、置き換えません',
  'this is one of the inputs, and is never replaced': '入力ファイルなので、置き換えません',
  'this belongs to another kind of output': '別の種類の出力に含まれるファイルです',
  'this is audio that Tonewright did not write here, and is never replaced':
    'Tonewrightがここに書き出したものではない音声なので、置き換えません',
  'this has been changed since Tonewright wrote it': 'Tonewrightが書き出したあとに変更されています',
  'Tonewright has no record of writing this': 'Tonewrightが書き出した記録がありません',
}
