export default {
  'Reading the transcripts': '書き起こしを読み取り中',
  'Adapting to the speakers': '話者に適応中',
  Aligning: 'アラインメント中',
  'Align the transcript': '書き起こしのアラインメント',
  'Set the pronunciation of “{word}”': '「{word}」の発音を設定',
  'has no transcript': '書き起こしがありません',
  'has phones already; take the role from that tier to have it aligned':
    'すでに音素があります。アラインメントするには、その層の役割を外してください',
  'the transcript does not fit the sound, so it was not aligned':
    '書き起こしが音声と合わないため、アラインメントしていません',
  'the transcript does not fit the sound from {times}, so it was not aligned there':
    '{times}からの書き起こしが音声と合わないため、その部分はアラインメントしていません',
  '{count} word of the transcript was not heard: {words} | {count} words of the transcript were not heard, first {words}':
    '書き起こしのうち{count}語が音声に見つかりません：{words}',
  'No recording has a tier of intervals named "{tier}".': '「{tier}」という区間層のある録音がありません。',
  'There is no text to align. Import NAME.txt beside each recording or one list of transcripts, or name the tier that has the text with --tier.':
    'アラインメントするテキストがありません。録音ごとのNAME.txtか書き起こしの一覧を読み込むか、テキストのある層を指定してください。',
  'the letters were taken as phones; the text looks as if --language {language} would do better':
    '文字を音素として扱いました。このテキストには--language {language}のほうが合いそうです',
  '"{typed}" is not in the phones of {set}. Write them as the phone tier does, with spaces between them.':
    '「{typed}」は{set}の音素ではありません。音素層と同じ表記で、空白で区切って書いてください。',
}
