import { capital, grammarOf } from './grammar.js';
import type { Locale } from './types.js';

const { number, plural, monthName, quote } = grammarOf('de', {
  quotes: '„#“',
  space: 'ein Leerzeichen',
  lineBreak: 'ein Tabulator- oder Umbruchzeichen',
});
const rows = (count: number): string => plural(count, '# Zeile', '# Zeilen');
const cells = (count: number): string => plural(count, '# Zelle', '# Zellen');
const required = 'Füllen Sie dieses Feld aus.';

/** German. The translation is model-made. */
export const de: Locale = {
  issues: {
    'value.notText': 'Erwartet wurde ein Text.',
    'value.overLimit': ({ limit }) =>
      `Der Text hat mehr als ${number(limit)} Zeichen. Kürzen Sie ihn.`,
    'value.misfit': ({ text }) =>
      `${capital(quote(text))} ist hier nicht erlaubt. Verwenden Sie ein anderes Zeichen.`,
    'value.surplus': ({ text }) => `Für ${quote(text)} ist kein Platz. Kürzen Sie die Eingabe.`,
    'value.missingDigits': ({ count }) =>
      `Die Eingabe ist unvollständig. Geben Sie noch ${plural(count, '# Ziffer', '# Ziffern')} ein.`,
    'value.missingCharacters': ({ count }) =>
      `Die Eingabe ist unvollständig. Geben Sie noch ${number(count)} Zeichen ein.`,
    'value.decimalMark': ({ text }) =>
      `${quote(text)} sieht wie ein Dezimalzeichen aus. Geben Sie eine ganze Zahl ein.`,
    'value.regrouped': ({ text }) =>
      `${capital(quote(text))} ist hier nicht erlaubt. Prüfen Sie die Gliederung der Eingabe.`,
    'value.countryCode': ({ code }) =>
      `Für die Ländervorwahl +${code} ist kein Platz. Geben Sie eine Inlandsnummer ein.`,
    'value.plus':
      'Mit „+“ beginnt eine Ländervorwahl, für die hier kein Platz ist. Geben Sie eine Inlandsnummer ein.',
    'value.unfinished': 'Die Eingabe ist unvollständig. Ergänzen oder korrigieren Sie sie.',
    'value.twofold': 'Das lässt sich verschieden lesen. Prüfen Sie die Gliederung der Eingabe.',
    'paste.cut': ({ text }) => `${capital(quote(text))} wurde weggelassen.`,
    'paste.cutCountryCode': ({ code }) => `Die Ländervorwahl +${code} wurde weggelassen.`,
    'doubt.leftOut': ({ text }) =>
      `${capital(quote(text))} wurde weggelassen. Prüfen Sie die Eingabe.`,
    'doubt.readAs': ({ keys, text }) =>
      `${quote(keys)} wurde als ${quote(text)} gelesen. Prüfen Sie die Eingabe.`,
    'entry.appendix': ({ text }) =>
      `${quote(text)} würde an die Ziffern davor angehängt. Lassen Sie es weg, oder ändern Sie die Ziffern mit der Rücktaste.`,
    'entry.wholeValue':
      'Das ist ein vollständiger Wert. Markieren Sie das ganze Feld, um ihn einzufügen.',
    'entry.unsplit':
      'Diese Ziffern lassen sich verschieden aufteilen. Setzen Sie Trennzeichen dazwischen.',
    'number.missing': 'Die Zahl fehlt. Geben Sie eine ein.',
    'number.tooSmall': ({ min }) => `Die Zahl ist zu klein. Geben Sie mindestens ${min} ein.`,
    'number.tooLarge': ({ max }) => `Die Zahl ist zu groß. Geben Sie höchstens ${max} ein.`,
    'number.decimals': ({ count }) =>
      `Es ist Platz für ${plural(count, '# Nachkommastelle', '# Nachkommastellen')}. Runden Sie die Zahl.`,
    'number.noDecimals': 'Für Nachkommastellen ist kein Platz. Geben Sie eine ganze Zahl ein.',
    'number.markStays':
      'Ohne Dezimalzeichen wäre das eine andere Zahl. Löschen Sie zuerst die Nachkommastellen.',
    'number.secondMark':
      'Die Zahl hat schon ein Dezimalzeichen. Geben Sie Nachkommastellen dahinter ein.',
    'number.sign': 'Eine Zahl hat nur ein Vorzeichen, vor den Ziffern. Geben Sie es dort ein.',
    'number.negative': 'Die Zahl darf nicht negativ sein. Lassen Sie das Minus weg.',
    'number.twofold': ({ mark }) =>
      `Diese Zahl lässt sich verschieden lesen. Schreiben Sie sie ohne Tausenderzeichen und mit ${quote(mark)} vor den Nachkommastellen.`,
    'date.noMonth': ({ text }) =>
      `Den Monat ${text} gibt es nicht. Geben Sie einen Monat von 1 bis 12 ein.`,
    'date.noDay': ({ text }) =>
      `Den Tag ${text} gibt es nicht. Geben Sie einen Tag von 1 bis 31 ein.`,
    'date.noYear': 'Das Jahr 0000 gibt es nicht. Prüfen Sie das Jahr.',
    'date.shortMonth': ({ month, count }) =>
      `Der ${monthName(month)} hat ${count} Tage. Ändern Sie den Tag oder den Monat.`,
    'date.noLeapYear': ({ year }) =>
      `Der ${monthName(2)} ${year} hat 28 Tage. Ändern Sie den Tag oder den Monat.`,
    'date.missingDay': 'Das Datum ist unvollständig. Geben Sie den Tag ein.',
    'date.missingMonth': 'Das Datum ist unvollständig. Geben Sie den Monat ein.',
    'date.missingYear': 'Das Datum ist unvollständig. Geben Sie alle vier Ziffern des Jahres ein.',
    'date.missingShortYear':
      'Das Datum ist unvollständig. Geben Sie die letzten zwei Ziffern des Jahres ein.',
    'date.otherCalendar': ({ year }) =>
      `${year} sieht wie ein Jahr eines anderen Kalenders aus. Geben Sie das gregorianische Datum ein.`,
    'date.otherCentury': 'Das Jahr liegt nicht zwischen 2000 und 2099. Prüfen Sie das Jahr.',
    'date.yearFirst': 'Das Jahr muss vorn stehen. Schreiben Sie das Datum als JJJJ-MM-TT.',
    'date.tooEarly': ({ min }) => `Das Datum ist zu früh. Geben Sie ${min} oder später ein.`,
    'date.tooLate': ({ max }) => `Das Datum ist zu spät. Geben Sie ${max} oder früher ein.`,
    'date.missingEnd': 'Der Zeitraum ist unvollständig. Geben Sie den letzten Tag ein.',
    'date.endBeforeStart':
      'Der Zeitraum endet vor seinem Beginn. Ändern Sie eines der beiden Daten.',
    'time.noHour': ({ text, min, max }) =>
      `Die Stunde ${text} gibt es nicht. Geben Sie eine von ${min} bis ${max} ein.`,
    'time.noMinute': ({ text }) =>
      `Die Minute ${text} gibt es nicht. Geben Sie eine von 0 bis 59 ein.`,
    'time.noSecond': ({ text }) =>
      `Die Sekunde ${text} gibt es nicht. Geben Sie eine von 0 bis 59 ein.`,
    'time.missingHour': 'Die Zeit ist unvollständig. Geben Sie die Stunden ein.',
    'time.missingMinute': 'Die Zeit ist unvollständig. Geben Sie die Minuten ein.',
    'time.missingSecond': 'Die Zeit ist unvollständig. Geben Sie die Sekunden ein.',
    'time.missingPeriod':
      'Die Uhrzeit ist unvollständig. Geben Sie A für vormittags (AM) oder P für nachmittags (PM) ein.',
    'time.hourAtOdds': ({ period }) => `Geben Sie mit ${period} eine Stunde von 1 bis 12 ein.`,
    'time.decimal':
      'Das könnten Stunden als Dezimalzahl sein. Schreiben Sie die Minuten zweistellig.',
    'time.decimalDuration':
      'Das könnten Stunden als Dezimalzahl sein. Setzen Sie einen Doppelpunkt vor die Minuten.',
    'card.tooLong': ({ count }) =>
      `Die Nummer ist zu lang. Eine Karte dieser Art hat höchstens ${count} Ziffern.`,
    'card.checksum':
      'Das ist keine Kartennummer. Prüfen Sie, ob eine Ziffer falsch ist oder fehlt.',
    'iban.start':
      'Eine IBAN beginnt mit zwei Buchstaben für das Land und zwei Ziffern. Geben Sie diese ein.',
    'iban.country': ({ country }) =>
      `Keine IBAN beginnt mit ${country}. Prüfen Sie die ersten zwei Buchstaben.`,
    'iban.tooLong': ({ country, count }) =>
      `Die IBAN ist zu lang. Mit ${country} am Anfang hat sie ${count} Zeichen.`,
    'iban.checksum': 'Das ist keine IBAN. Prüfen Sie sie auf Tippfehler.',
    'ipv4.tooLarge': ({ text }) => `${text} ist zu groß. Geben Sie eine Zahl von 0 bis 255 ein.`,
    'ipv4.incomplete':
      'Die Adresse ist unvollständig. Geben Sie vier Zahlen mit Punkten dazwischen ein.',
    'phone.twofold': ({ first, second }) =>
      `Das kann ${first} oder ${second} sein. Beginnen Sie mit + und der Ländervorwahl.`,
    'phone.missingCode': 'Die Ländervorwahl fehlt. Beginnen Sie mit + und der Vorwahl.',
    'phone.tooLong':
      'Die Nummer ist zu lang. Kürzen Sie sie, oder beginnen Sie für ein anderes Land mit +.',
    'phone.unknownCode': 'Kein Land hat diese Vorwahl. Prüfen Sie die Ländervorwahl.',
    'phone.incomplete':
      'Die Nummer ist unvollständig. Prüfen Sie die Vorwahl, und geben Sie alle Ziffern ein.',
    'phone.unknown':
      'Diese Telefonnummer gibt es nicht. Prüfen Sie die Vorwahl und die Ziffern danach.',
  },
  guide: { year: 'JJJJ', month: 'MM', day: 'TT', hour: 'HH', minute: 'MM', second: 'SS' },
  field: {
    required,
    layout: (guide) => `Format: ${guide}`,
    submitAgain: (message) => `${message} Stimmt sie, senden Sie noch einmal.`,
    offerToKeep: (message) => `${message} Stimmt sie, behalten Sie sie bei.`,
    keep: 'Beibehalten',
  },
  grid: {
    null: 'NULL',
    empty: 'Keine Zeilen',
    noMatches: 'Keine passenden Zeilen',
    loading: 'Wird geladen…',
    loadingAll: (loaded) => `Zuerst werden alle Zeilen geladen: bisher ${number(loaded)}…`,
    needsAllRows: 'Sortieren, Filtern und Exportieren brauchen das ganze Ergebnis.',
    arranging: 'Wird sortiert und gefiltert…',
    exporting: 'Wird exportiert…',
    rowCount: (count, isComplete) => `${rows(count)}${isComplete ? '' : ' bisher'}`,
    matchCount: (matches, total) => `${number(matches)} von ${rows(total)}`,
    search: 'Suchen',
    filters: 'Filter',
    filter: (header) => `${header} filtern`,
    export: 'CSV exportieren',
    cancel: 'Abbrechen',
    dismiss: 'Schließen',
    required,
    readOnly: 'Diese Zelle ist schreibgeschützt.',
    outside: 'Das liegt außerhalb der Tabelle.',
    unknownColumn: (key) => `Die Daten haben keine Spalte „${key}“.`,
    draftLost: (text) =>
      `„${text}“ wurde nicht übernommen, da die Zelle nicht mehr angezeigt wird.`,
    copied: (count, isPartial) =>
      `${cells(count)} kopiert${isPartial ? ', aus den bisher geladenen Zeilen' : ''}.`,
    tooManyCells: (limit) =>
      `Nichts wurde ausgeführt: Markieren Sie höchstens ${cells(limit)}, oder exportieren Sie die Zeilen.`,
    changed: (count, refused) =>
      `${cells(count)} geändert${refused ? `, ${number(refused)} abgelehnt` : ''}.`,
    place: (row, header) => `Zeile ${number(row)}${header === undefined ? '' : `, ${header}`}`,
    more: (count) => `und ${number(count)} weitere`,
    first: 'Erste',
    previous: 'Vorherige',
    next: 'Nächste',
    last: 'Letzte',
    position: (row, count, isComplete) =>
      `${number(row)} von ${number(count)}${isComplete ? '' : '+'}`,
    notNumber: 'Geben Sie eine Zahl ein.',
    notExact: 'Diese Spalte kann die Zahl nicht genau speichern. Geben Sie weniger Ziffern ein.',
    notDate: 'Geben Sie ein Datum ein, etwa 2000-01-31.',
    notBoolean: 'Geben Sie ja oder nein ein.',
    notOption: 'Wählen Sie einen Wert aus der Liste.',
    notUnique: 'Eine andere Zeile hat diesen Wert. Geben Sie einen neuen ein.',
    unclearNumber:
      'Das Zeichen kann Dezimalstellen oder Tausender abtrennen. Tippen Sie die Zahl ein.',
    unclearPercent: 'Das kann ein Prozentwert oder ein Anteil sein. Schreiben Sie es mit %.',
    unclearDate: 'Tag und Monat könnten vertauscht sein. Schreiben Sie das Datum wie 2000-01-31.',
    noKey:
      'Diese Zeile hat keinen eigenen Schlüssel und lässt sich nicht ändern. Laden Sie die Zeilen neu.',
    noColumn: (header) => `Für das Pflichtfeld „${header}“ gibt es keine Spalte.`,
    oneCell:
      'Das sind mehrere Zellen. Fügen Sie sie in die Tabelle ein, oder kopieren Sie nur eine.',
    notLoaded: 'Nichts wurde ausgeführt, da nicht alle diese Zeilen geladen werden konnten.',
    onlyLoaded: 'Noch nicht geladene Zeilen blieben unverändert.',
    readAs: (header, sample) => `${header} wurde gelesen wie ${sample}.`,
    rowLeft: 'Die Zeile, in der Sie waren, ist nicht da. Wählen Sie eine Zelle, um fortzufahren.',
    deletedRowChanged: 'Sie haben diese Zeile gelöscht, aber sie wurde inzwischen geändert.',
    discarded: 'Verworfen. „Rückgängig“ holt es zurück.',
    checking: 'Wird geprüft…',
    notUndone: (count) =>
      `${cells(count)} ausgelassen: schreibgeschützt, entfernt oder inzwischen geändert.`,
    newRow: 'Neue Zeile',
    deleteRows: (count) => `${count > 1 ? rows(count) : 'Zeile'} löschen`,
    deleted: (count) => `${rows(count)} gelöscht.`,
    undo: 'Rückgängig',
    save: 'Speichern',
    discard: 'Verwerfen',
    saving: 'Wird gespeichert…',
    saved: 'Gespeichert.',
    unsaved: (count) => `${rows(count)} geändert`,
    notSaved:
      'Nicht alles wurde gespeichert. Korrigieren Sie das Markierte, und speichern Sie erneut.',
    saveFailed: (reason) => `Das Speichern schlug fehl; Ihre Änderungen sind noch da. ${reason}`,
    retry: 'Erneut versuchen',
    changedMeanwhile: (mine, theirs) =>
      `Sie haben „${mine}“ eingegeben, aber in den Daten steht jetzt „${theirs}“.`,
    rowGone: (mine) =>
      `Sie haben „${mine}“ eingegeben, aber die Zeile ist nicht mehr in den Daten.`,
    deletedRowGone: 'Sie haben diese Zeile gelöscht, aber sie ist nicht mehr in den Daten.',
    keepMine: 'Meine behalten',
    dropMine: 'Meine verwerfen',
    menu: (header) => `Optionen für ${header}`,
    ascending: 'Aufsteigend',
    descending: 'Absteigend',
    contains: 'Enthält',
    from: 'Von',
    to: 'Bis',
    cells: 'Zellen',
    allCells: 'Alle',
    emptyCells: 'Leere',
    filledCells: 'Gefüllte',
    oneOf: 'Eines von',
    yes: 'Ja',
    no: 'Nein',
    clearFilters: 'Filter aufheben',
    moveEarlier: 'Nach vorn',
    moveLater: 'Nach hinten',
    columns: 'Spalten',
    resetColumns: 'Spalten zurücksetzen',
    exportXlsx: 'Excel exportieren',
    sum: 'Summe',
    average: 'Mittel',
    min: 'Minimum',
    max: 'Maximum',
    count: 'Anzahl',
    noTotal: 'Ein Gesamtwert braucht alle Zeilen, und jeder Wert muss passen.',
  },
  import: {
    title: 'Zeilen importieren',
    drop: 'Ziehen Sie eine CSV-, Excel- oder XML-Datei hierher, oder',
    choose: 'Datei wählen',
    oneFile: 'Ziehen Sie nur eine Datei auf einmal hierher.',
    working: 'Wird gelesen und geprüft…',
    encoding: 'Zeichensatz',
    separator: 'Trennzeichen',
    row: 'Element einer Zeile',
    sheet: 'Blatt',
    header: 'Zeile der Überschriften',
    none: 'Keine',
    tab: 'Tabulator',
    unanswered: 'Wählen…',
    guess: 'Das ist geraten. Prüfen Sie die Werte unten.',
    skipped: 'Ausgelassen:',
    unused: 'Nicht importiert:',
    column: 'Spalte',
    inFile: 'In der Datei',
    examples: 'Erste Werte',
    meaning: (example) => `Was bedeutet ${example}?`,
    dayFirst: 'Tag zuerst',
    monthFirst: 'Monat zuerst',
    thousands: 'das Zeichen trennt Tausender',
    decimals: 'das Zeichen trennt Dezimalstellen',
    years: (first, last) => `Am Ende steht ein Jahr von ${first} bis ${last}`,
    noMatch: 'Ordnen Sie mindestens eine Spalte zu.',
    line: 'Zeile',
    problem: 'Problem',
    rounded: 'Die Tabellenkalkulation hat diese Zahl gerundet. Geben Sie sie vollständig ein.',
    broken: 'Die Tabelle hat hier keinen Wert. Geben Sie einen ein.',
    extra:
      'Die Zeile hat zu viele Zellen; Werte können verrutscht sein. Prüfen Sie sie, und tippen Sie diese Zelle neu.',
    total: 'Das sieht wie eine Summe aus. Tippen Sie diese Zelle neu, um die Zeile zu importieren.',
    summary: (good, faulty) => `${rows(good)} bereit, ${number(faulty)} mit Problemen`,
    onlyFaulty: 'Nur Zeilen mit Problemen',
    download: 'Übrige herunterladen',
    imported: (count) => `${rows(count)} importiert. Diese sind übrig.`,
    back: 'Zurück',
    next: 'Zeilen prüfen',
    import: (count) => `${rows(count)} importieren`,
    close: 'Schließen',
  },
};
