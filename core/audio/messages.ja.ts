export default {
  'the sound is too long for a WAV file, which holds 4 GB': '音声が長すぎて、WAVファイル（上限4 GB）に収まりません',
  'the AIFF common chunk is cut short': 'AIFFの共通チャンクが途中で切れています',
  'of {n} bits': '{n}ビット',
  'compressed as {name}': '{name}で圧縮',
  'AIFF samples {kind} cannot be read; convert the file to 16-bit WAV or to FLAC':
    'このAIFFのサンプル（{kind}）は読み込めません。16ビットのWAVかFLACに変換してください',
  'sound chunk': 'サウンドチャンク',
  'common chunk, which gives its format': '形式を示す共通チャンク',
  'the AIFF file has no {chunk}': 'AIFFファイルに{chunk}がありません',
  'this is a device, not a file': 'ファイルではなくデバイスです',
  'the file is empty': 'ファイルが空です',
  '{format} audio cannot be read; convert it to WAV or FLAC':
    '{format}の音声は読み込めません。WAVかFLACに変換してください',
  'the file ends inside its ID3 tag': 'ID3タグの途中でファイルが終わっています',
  'no run of MP3 frames begins here or later': 'ここから先にMP3フレームの並びがありません',
  'the file does not begin as WAV, FLAC or MP3 audio does, nor as AIFF, SPHERE or Ogg':
    'ファイルの先頭がWAV、FLAC、MP3、AIFF、SPHERE、Oggのどれにも当てはまりません',
  'one channel': '1チャネル',
  '{n} channels': '{n}チャネル',
  'there is no channel {n}: the recording has {channels}': 'チャネル{n}はありません。この録音は{channels}です',
  'the header gives a sample rate of {rate} Hz; {least} to {most} Hz can be read':
    'ヘッダーのサンプリング周波数は{rate} Hzです。読み込めるのは{least}〜{most} Hzです',
  'the header gives {n} channels; 1 to {most} can be read':
    'ヘッダーのチャネル数は{n}です。読み込めるのは1〜{most}チャネルです',
  'the file is cut short: it holds {held} s of the {promised} s that its header gives':
    'ファイルが途中で切れています。ヘッダーでは{promised}秒ですが、{held}秒しかありません',
  'the header does not give the true length; the sound is read to the end of the file':
    'ヘッダーの長さが正しくないため、ファイルの最後まで読み込みます',
  'a second FLAC stream begins here, as in joined files; import the parts, or join their sound with sox':
    'ここから2つ目のFLACストリームが始まっています。ファイルを連結したもののようです。元のファイルを別々に読み込むか、soxで音声をつないでください',
  'the FLAC stream information is missing or cut short': 'FLACのストリーム情報がないか、途中で切れています',
  'FLAC samples of {n} bits cannot be read; convert the file to 16 or 24 bits':
    '{n}ビットのFLACは読み込めません。16ビットか24ビットに変換してください',
  'the FLAC stream information is damaged': 'FLACのストリーム情報が破損しています',
  'the FLAC metadata is damaged or cut short': 'FLACのメタデータが破損しているか、途中で切れています',
  'the FLAC stream is damaged at {time} s': 'FLACストリームが{time}秒の位置で破損しています',
  ', the first of {n} places': '（全{n}か所の最初）',
  'the MP3 stream is damaged at {time} s{more}; silence stands for what is lost, and later times may have shifted':
    'MP3ストリームが{time}秒の位置で破損しています{more}。失われた部分は無音になり、以降の時刻がずれているおそれがあります',
  'the MP3 stream ends before any sound': '音声が始まる前にMP3ストリームが終わっています',
  'the sound begins here, after bytes that are neither MP3 frames nor a tag':
    'MP3フレームでもタグでもないデータの後、ここから音声が始まります',
  'the file is cut short inside a frame': 'フレームの途中でファイルが切れています',
  'the sound ends here, before bytes that are neither MP3 frames nor a tag':
    '音声はここで終わり、その後にMP3フレームでもタグでもないデータがあります',
  'the sample rate changes from {before} to {after} Hz at about {time} s':
    '約{time}秒の位置でサンプリング周波数が{before} Hzから{after} Hzに変わります',
  'the file has changed since it was opened': '開いた後にファイルが変更されました',
  'the MP3 stream is damaged in the seconds after {time} s': 'MP3ストリームが{time}秒以降の数秒間で破損しています',
  'an unknown codec': '不明なコーデック',
  'Ogg with {codec} cannot be read, only with Vorbis or Opus; convert it to WAV or FLAC':
    '{codec}のOggは読み込めません（VorbisとOpusのみ対応）。WAVかFLACに変換してください',
  'the Ogg stream is damaged: no page begins here': 'Oggストリームが破損しています。ここにページの先頭がありません',
  'a second Ogg stream begins here, as in a video or in joined files; convert the sound to WAV or FLAC':
    '動画や連結したファイルのように、ここから2つ目のOggストリームが始まります。音声をWAVかFLACに変換してください',
  'the file has more than {n} Ogg pages': 'Oggのページ数が{n}を超えています',
  'the Ogg page here is damaged: its checksum is wrong': 'このOggページは破損しています。チェックサムが一致しません',
  'the {codec} stream cannot be decoded from here on': 'ここから先の{codec}ストリームを復号できません',
  'no sound follows the {codec} headers': '{codec}のヘッダーの後に音声がありません',
  'the {codec} headers are incomplete': '{codec}のヘッダーが不完全です',
  'the Ogg page here gives an impossible position': 'このOggページの位置情報はありえない値です',
  'the Ogg pages from here on hold less sound than they count':
    'ここから先のOggページの音声は、記載より短くなっています',
  'the file is cut short: its stream has no end after {time} s':
    'ファイルが途中で切れています。{time}秒の後にストリームの終端がありません',
  'the file became shorter while it was being read': '読み込み中にファイルが短くなりました',
  "the SPHERE header's size must be 16 to {n} bytes": 'SPHEREヘッダーのサイズは16〜{n}バイトでなければなりません',
  'the file ends inside its SPHERE header': 'SPHEREヘッダーの途中でファイルが終わっています',
  'the SPHERE header gives no number for {field}': 'SPHEREヘッダーに{field}の数値がありません',
  '{coding}, {n} bytes, order {order}': '{coding}、{n}バイト、バイト順{order}',
  'SPHERE samples of the form "{form}" cannot be read; convert the file with "sph2pipe -f wav"':
    '「{form}」形式のSPHEREサンプルは読み込めません。「sph2pipe -f wav」で変換してください',
  'WAV samples {kind} cannot be read; convert the file to 16-bit WAV or to FLAC':
    'このWAVのサンプル（{kind}）は読み込めません。16ビットのWAVかFLACに変換してください',
  'the WAV format chunk is cut short': 'WAVのフォーマットチャンクが途中で切れています',
  'the extensible WAV format chunk is cut short': 'WAVの拡張フォーマットチャンクが途中で切れています',
  'data chunk, so no sound': '音声を収めるデータチャンク',
  'format chunk': 'フォーマットチャンク',
  'the WAV file has no {chunk}': 'WAVファイルに{chunk}がありません',
  'the header gives too short a length; the sound is read to the end of the file':
    'ヘッダーの長さが短すぎるため、ファイルの最後まで読み込みます',
}
