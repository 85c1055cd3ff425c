import { grammarOf } from './grammar.js';
import type { Locale } from './types.js';

const { number, monthName, quote } = grammarOf('ja', {
  quotes: '「#」',
  space: 'スペース',
  lineBreak: 'タブや改行',
});
const rows = (count: number): string => `${number(count)}行`;
const cells = (count: number): string => `${number(count)}個のセル`;
const required = 'この欄を入力してください。';

/** Japanese. The translation is model-made. */
export const ja: Locale = {
  issues: {
    'value.notText': '文字列を指定してください。',
    'value.overLimit': ({ limit }) => `${number(limit)}文字を超えています。短くしてください。`,
    'value.misfit': ({ text }) =>
      `ここに${quote(text)}は入力できません。別の文字を使ってください。`,
    'value.surplus': ({ text }) => `${quote(text)}は入りきりません。短くしてください。`,
    'value.missingDigits': ({ count }) =>
      `入力が途中です。あと${number(count)}桁入力してください。`,
    'value.missingCharacters': ({ count }) =>
      `入力が途中です。あと${number(count)}文字入力してください。`,
    'value.decimalMark': ({ text }) => `${quote(text)}は小数点のようです。整数を入力してください。`,
    'value.regrouped': ({ text }) =>
      `ここに${quote(text)}は入力できません。区切りの位置を確認してください。`,
    'value.countryCode': ({ code }) =>
      `国番号+${code}は入力できません。国内の番号を入力してください。`,
    'value.plus': '「+」で始まる国番号は入力できません。国内の番号を入力してください。',
    'value.unfinished': '入力が途中です。続きを入力するか、修正してください。',
    'value.twofold': '複数の読み方ができます。区切りの位置を確認してください。',
    'paste.cut': ({ text }) => `${quote(text)}は省かれました。`,
    'paste.cutCountryCode': ({ code }) => `国番号+${code}は省かれました。`,
    'doubt.leftOut': ({ text }) => `${quote(text)}は入力されませんでした。値を確認してください。`,
    'doubt.readAs': ({ keys, text }) =>
      `${quote(keys)}は${quote(text)}として読み取られました。値を確認してください。`,
    'entry.appendix': ({ text }) =>
      `${quote(text)}は前の数字とつながってしまいます。入力を省くか、Backspaceキーで前の数字を直してください。`,
    'entry.wholeValue': '値の全体が含まれています。欄をすべて選択してから貼り付けてください。',
    'entry.unsplit': '数字の区切り方が複数あります。区切り記号を入れてください。',
    'number.missing': '数値がありません。数値を入力してください。',
    'number.tooSmall': ({ min }) => `数値が小さすぎます。${min}以上を入力してください。`,
    'number.tooLarge': ({ max }) => `数値が大きすぎます。${max}以下を入力してください。`,
    'number.decimals': ({ count }) =>
      `小数点以下は${number(count)}桁までです。数値を丸めてください。`,
    'number.noDecimals': '小数は入力できません。整数を入力してください。',
    'number.markStays': '小数点を消すと別の数値になります。先に小数点以下を削除してください。',
    'number.secondMark': '小数点はすでにあります。その後ろに小数を入力してください。',
    'number.sign': '符号は数字の前に1つだけ入力してください。',
    'number.negative': '負の数は入力できません。マイナスを外してください。',
    'number.twofold': ({ mark }) =>
      `この数値は複数の読み方ができます。桁区切りを付けず、小数点には${quote(mark)}を使ってください。`,
    'date.noMonth': ({ text }) => `${text}月はありません。1～12の月を入力してください。`,
    'date.noDay': ({ text }) => `${text}日はありません。1～31の日を入力してください。`,
    'date.noYear': '0000年はありません。年を確認してください。',
    'date.shortMonth': ({ month, count }) =>
      `${monthName(month)}は${count}日までです。日または月を変更してください。`,
    'date.noLeapYear': ({ year }) =>
      `${year}年${monthName(2)}は28日までです。日または月を変更してください。`,
    'date.missingDay': '日付が途中です。日を入力してください。',
    'date.missingMonth': '日付が途中です。月を入力してください。',
    'date.missingYear': '日付が途中です。年を4桁で入力してください。',
    'date.missingShortYear': '日付が途中です。年の下2桁を入力してください。',
    'date.otherCalendar': ({ year }) => `${year}年は別の暦の年のようです。西暦で入力してください。`,
    'date.otherCentury': '2000～2099年の範囲外です。年を確認してください。',
    'date.yearFirst': '日付は年、月、日の順に入力してください。',
    'date.tooEarly': ({ min }) => `日付が早すぎます。${min}以降を入力してください。`,
    'date.tooLate': ({ max }) => `日付が遅すぎます。${max}以前を入力してください。`,
    'date.missingEnd': '期間が途中です。終了日を入力してください。',
    'date.endBeforeStart': '終了日が開始日より前です。どちらかの日付を変更してください。',
    'time.noHour': ({ text, min, max }) =>
      `${text}時はありません。${min}～${max}で入力してください。`,
    'time.noMinute': ({ text }) => `${text}分は入力できません。0～59で入力してください。`,
    'time.noSecond': ({ text }) => `${text}秒は入力できません。0～59で入力してください。`,
    'time.missingHour': '入力が途中です。時を入力してください。',
    'time.missingMinute': '入力が途中です。分を入力してください。',
    'time.missingSecond': '入力が途中です。秒を入力してください。',
    'time.missingPeriod': '時刻が途中です。午前はA、午後はPを入力してください。',
    'time.hourAtOdds': ({ period }) => `${period}を付ける場合、時は1～12で入力してください。`,
    'time.decimal': '時間を小数で表した値の可能性があります。分は2桁で入力してください。',
    'time.decimalDuration':
      '時間を小数で表した値の可能性があります。分の前にコロンを入れてください。',
    'card.tooLong': ({ count }) => `番号が長すぎます。この種類のカードは${count}桁までです。`,
    'card.checksum': 'カード番号が正しくありません。数字の間違いや抜けがないか確認してください。',
    'iban.start': 'IBANの最初には、国を表す英字2文字と数字2桁を入力してください。',
    'iban.country': ({ country }) =>
      `${country}で始まるIBANはありません。最初の2文字を確認してください。`,
    'iban.tooLong': ({ country, count }) =>
      `IBANが長すぎます。${country}で始まるIBANは${count}文字です。`,
    'iban.checksum': 'IBANが正しくありません。文字の間違いがないか確認してください。',
    'ipv4.tooLarge': ({ text }) => `${text}は大きすぎます。0～255の数を入力してください。`,
    'ipv4.incomplete': 'アドレスが途中です。4つの数をピリオドで区切って入力してください。',
    'phone.twofold': ({ first, second }) =>
      `${first}とも${second}とも読めます。+と国番号から入力してください。`,
    'phone.missingCode': '国番号がありません。+と国番号から入力してください。',
    'phone.tooLong': '番号が長すぎます。短くするか、海外の番号は+から入力してください。',
    'phone.unknownCode': 'この国番号の国はありません。国番号を確認してください。',
    'phone.incomplete': '番号が途中です。市外局番を確認し、すべての桁を入力してください。',
    'phone.unknown': 'この電話番号は存在しません。市外局番とその後の数字を確認してください。',
  },
  guide: { year: '年', month: '月', day: '日', hour: '時', minute: '分', second: '秒' },
  field: { required, layout: (guide) => `形式：${guide}` },
  grid: {
    null: 'NULL',
    empty: '行がありません',
    noMatches: '一致する行がありません',
    loading: '読み込み中…',
    loadingAll: (loaded) => `先にすべての行を読み込んでいます。現在${number(loaded)}行…`,
    needsAllRows: '並べ替え、絞り込み、エクスポートには結果全体が必要です。',
    arranging: '並べ替えと絞り込みの処理中…',
    exporting: 'エクスポート中…',
    rowCount: (count, isComplete) => `${isComplete ? '' : '現在'}${rows(count)}`,
    matchCount: (matches, total) => `${rows(total)}中${rows(matches)}`,
    search: '検索',
    filters: '絞り込み',
    filter: (header) => `${header}で絞り込み`,
    export: 'CSVをエクスポート',
    cancel: 'キャンセル',
    dismiss: '閉じる',
    required,
    readOnly: 'このセルは読み取り専用です。',
    outside: '表の範囲外です。',
    unknownColumn: (key) => `データに列「${key}」がありません。`,
    draftLost: (text) => `セルが表示されなくなったため、「${text}」は保持されませんでした。`,
    copied: (count, isPartial) =>
      `${isPartial ? '読み込み済みの行から' : ''}${cells(count)}をコピーしました。`,
    tooManyCells: (limit) =>
      `実行されませんでした。選択を${cells(limit)}までにするか、行をエクスポートしてください。`,
    changed: (count, refused) =>
      `${cells(count)}を変更しました。${refused ? `${cells(refused)}は変更できませんでした。` : ''}`,
    place: (row, header) => `${number(row)}行目${header === undefined ? '' : `、${header}`}`,
    more: (count) => `ほか${number(count)}件`,
    first: '最初',
    previous: '前へ',
    next: '次へ',
    last: '最後',
    position: (row, count, isComplete) =>
      `${number(row)} / ${number(count)}${isComplete ? '' : '+'}`,
  },
};
