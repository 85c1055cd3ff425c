import { capital, grammarOf } from './grammar.js';
import type { Locale } from './types.js';

const { number, plural, monthName, quote } = grammarOf('fr', {
  quotes: '«\u00a0#\u00a0»',
  space: 'une espace',
  lineBreak: 'une tabulation ou un saut de ligne',
});
const rows = (count: number): string => plural(count, '# ligne', '# lignes');
const cells = (count: number): string => plural(count, '# cellule', '# cellules');
const required = 'Remplissez ce champ.';

/** French. The translation is model-made. */
export const fr: Locale = {
  issues: {
    'value.notText': 'Un texte était attendu.',
    'value.overLimit': ({ limit }) =>
      `Le texte dépasse ${number(limit)} caractères. Raccourcissez-le.`,
    'value.misfit': ({ text }) =>
      `Impossible de saisir ${quote(text)} ici. Utilisez un autre caractère.`,
    'value.surplus': ({ text }) =>
      `Il n’y a pas de place pour ${quote(text)}. Raccourcissez la valeur.`,
    'value.missingDigits': ({ count }) =>
      `La valeur est incomplète. Saisissez encore ${plural(count, '# chiffre', '# chiffres')}.`,
    'value.missingCharacters': ({ count }) =>
      `La valeur est incomplète. Saisissez encore ${plural(count, '# caractère', '# caractères')}.`,
    'value.decimalMark': ({ text }) =>
      `${quote(text)} ressemble à un séparateur décimal. Saisissez un nombre entier.`,
    'value.regrouped': ({ text }) =>
      `Impossible de saisir ${quote(text)} ici. Vérifiez le découpage de la valeur.`,
    'value.countryCode': ({ code }) =>
      `Il n’y a pas de place pour l’indicatif +${code}. Saisissez un numéro national.`,
    'value.plus':
      '«\u00a0+\u00a0» introduit un indicatif de pays, qui n’a pas de place ici. Saisissez un numéro national.',
    'value.unfinished': 'La valeur est incomplète. Complétez-la ou corrigez-la.',
    'value.twofold': 'Plusieurs lectures sont possibles. Vérifiez le découpage de la valeur.',
    'paste.cut': ({ text }) => `Le champ n’a pas retenu ${quote(text)}.`,
    'paste.cutCountryCode': ({ code }) => `L’indicatif +${code} a été omis.`,
    'doubt.leftOut': ({ text }) => `Le champ n’a pas retenu ${quote(text)}. Vérifiez la valeur.`,
    'doubt.readAs': ({ keys, text }) =>
      `${quote(keys)} a été lu comme ${quote(text)}. Vérifiez la valeur.`,
    'entry.appendix': ({ text }) =>
      `${quote(text)} s’ajouterait aux chiffres précédents. Omettez-le, ou modifiez-les avec la touche Retour arrière.`,
    'entry.wholeValue': 'C’est une valeur complète. Sélectionnez tout le champ pour la coller.',
    'entry.unsplit': 'Ces chiffres se découpent de plusieurs façons. Ajoutez des séparateurs.',
    'number.missing': 'Il manque le nombre. Saisissez-en un.',
    'number.tooSmall': ({ min }) => `Le nombre est trop petit. Saisissez au moins ${min}.`,
    'number.tooLarge': ({ max }) => `Le nombre est trop grand. Saisissez au plus ${max}.`,
    'number.decimals': ({ count }) =>
      `Il y a de la place pour ${plural(count, '# décimale', '# décimales')}. Arrondissez le nombre.`,
    'number.noDecimals': 'Il n’y a pas de place pour des décimales. Saisissez un nombre entier.',
    'number.markStays':
      'Sans son séparateur décimal, ce serait un autre nombre. Effacez d’abord les décimales.',
    'number.secondMark':
      'Le nombre a déjà un séparateur décimal. Saisissez les décimales après celui-ci.',
    'number.sign': 'Un nombre n’a qu’un signe, avant ses chiffres. Saisissez-le à cet endroit.',
    'number.negative': 'Le nombre ne peut pas être négatif. Omettez le signe moins.',
    'number.twofold': ({ mark }) =>
      `Ce nombre se lit de plusieurs façons. Écrivez-le sans séparateur de milliers, avec ${quote(mark)} avant les décimales.`,
    'date.noMonth': ({ text }) => `Le mois ${text} n’existe pas. Saisissez un mois de 1 à 12.`,
    'date.noDay': ({ text }) => `Le jour ${text} n’existe pas. Saisissez un jour de 1 à 31.`,
    'date.noYear': 'L’année 0000 n’existe pas. Vérifiez l’année.',
    'date.shortMonth': ({ month, count }) =>
      `${capital(monthName(month))} compte ${count} jours. Changez le jour ou le mois.`,
    'date.noLeapYear': ({ year }) =>
      `${capital(monthName(2))} ${year} compte 28 jours. Changez le jour ou le mois.`,
    'date.missingDay': 'La date est incomplète. Saisissez le jour.',
    'date.missingMonth': 'La date est incomplète. Saisissez le mois.',
    'date.missingYear': 'La date est incomplète. Saisissez les quatre chiffres de l’année.',
    'date.missingShortYear':
      'La date est incomplète. Saisissez les deux derniers chiffres de l’année.',
    'date.otherCalendar': ({ year }) =>
      `${year} semble être une année d’un autre calendrier. Saisissez la date grégorienne.`,
    'date.otherCentury': 'L’année n’est pas comprise entre 2000 et 2099. Vérifiez l’année.',
    'date.yearFirst': 'L’année doit venir en premier. Écrivez la date sous la forme AAAA-MM-JJ.',
    'date.tooEarly': ({ min }) => `La date est trop ancienne. Saisissez ${min} au plus tôt.`,
    'date.tooLate': ({ max }) => `La date est trop tardive. Saisissez ${max} au plus tard.`,
    'date.missingEnd': 'La période est incomplète. Saisissez son dernier jour.',
    'date.endBeforeStart': 'La période se termine avant de commencer. Changez l’une des dates.',
    'time.noHour': ({ text, min, max }) =>
      `L’heure ${text} n’existe pas. Saisissez une heure de ${min} à ${max}.`,
    'time.noMinute': ({ text }) =>
      `La minute ${text} n’existe pas. Saisissez une minute de 0 à 59.`,
    'time.noSecond': ({ text }) =>
      `La seconde ${text} n’existe pas. Saisissez une seconde de 0 à 59.`,
    'time.missingHour': 'La saisie est incomplète. Saisissez les heures.',
    'time.missingMinute': 'La saisie est incomplète. Saisissez les minutes.',
    'time.missingSecond': 'La saisie est incomplète. Saisissez les secondes.',
    'time.missingPeriod':
      'L’heure est incomplète. Saisissez A pour le matin (AM) ou P pour l’après-midi (PM).',
    'time.hourAtOdds': ({ period }) => `Avec ${period}, saisissez une heure de 1 à 12.`,
    'time.decimal':
      'Ce pourrait être un nombre décimal d’heures. Écrivez les minutes sur deux chiffres.',
    'time.decimalDuration':
      'Ce pourrait être un nombre décimal d’heures. Mettez un deux-points avant les minutes.',
    'card.tooLong': ({ count }) =>
      `Le numéro est trop long. Une carte de ce type a au plus ${count} chiffres.`,
    'card.checksum': 'Ce n’est pas un numéro de carte. Cherchez un chiffre erroné ou manquant.',
    'iban.start': 'Un IBAN commence par deux lettres pour le pays et deux chiffres. Saisissez-les.',
    'iban.country': ({ country }) =>
      `Aucun IBAN ne commence par ${country}. Vérifiez les deux premières lettres.`,
    'iban.tooLong': ({ country, count }) =>
      `L’IBAN est trop long. S’il commence par ${country}, il a ${count} caractères.`,
    'iban.checksum': 'Ce n’est pas un IBAN. Cherchez un caractère erroné.',
    'ipv4.tooLarge': ({ text }) => `${text} est trop grand. Saisissez un nombre de 0 à 255.`,
    'ipv4.incomplete': 'L’adresse est incomplète. Saisissez quatre nombres séparés par des points.',
    'phone.twofold': ({ first, second }) =>
      `Ce peut être ${first} ou ${second}. Commencez par + et l’indicatif du pays.`,
    'phone.missingCode': 'Il manque l’indicatif du pays. Commencez par + et l’indicatif.',
    'phone.tooLong':
      'Le numéro est trop long. Raccourcissez-le, ou commencez par + pour un autre pays.',
    'phone.unknownCode': 'Aucun pays n’a cet indicatif. Vérifiez l’indicatif.',
    'phone.incomplete':
      'Le numéro est incomplet. Vérifiez l’indicatif régional et saisissez tous les chiffres.',
    'phone.unknown':
      'Ce numéro de téléphone n’existe pas. Vérifiez l’indicatif régional et les chiffres suivants.',
  },
  guide: { year: 'AAAA', month: 'MM', day: 'JJ', hour: 'HH', minute: 'MM', second: 'SS' },
  field: {
    required,
    layout: (guide) => `Format\u00a0: ${guide}`,
    submitAgain: (message) => `${message} Si elle est correcte, envoyez à nouveau.`,
    offerToKeep: (message) => `${message} Si elle est correcte, conservez-la.`,
    keep: 'Conserver',
  },
  grid: {
    null: 'NULL',
    empty: 'Aucune ligne',
    noMatches: 'Aucune ligne ne correspond',
    loading: 'Chargement…',
    loadingAll: (loaded) =>
      `Chargement préalable de toutes les lignes\u00a0: ${number(loaded)} pour l’instant…`,
    needsAllRows: 'Le tri, les filtres et l’export nécessitent le résultat entier.',
    arranging: 'Tri et filtrage…',
    exporting: 'Export en cours…',
    rowCount: (count, isComplete) => `${rows(count)}${isComplete ? '' : ' pour l’instant'}`,
    matchCount: (matches, total) => `${number(matches)} sur ${rows(total)}`,
    search: 'Rechercher',
    filters: 'Filtres',
    filter: (header) => `Filtrer ${header}`,
    export: 'Exporter en CSV',
    cancel: 'Annuler',
    dismiss: 'Fermer',
    required,
    readOnly: 'Cette cellule est en lecture seule.',
    outside: 'Ceci se trouve hors du tableau.',
    unknownColumn: (key) => `Les données n’ont pas de colonne «\u00a0${key}\u00a0».`,
    draftLost: (text) =>
      `«\u00a0${text}\u00a0» n’a pas été conservé, car sa cellule n’est plus affichée.`,
    copied: (count, isPartial) =>
      `${plural(count, '# cellule copiée', '# cellules copiées')}${isPartial ? ', parmi les lignes déjà chargées' : ''}.`,
    tooManyCells: (limit) =>
      `Rien n’a été fait\u00a0: sélectionnez au plus ${cells(limit)}, ou exportez les lignes.`,
    changed: (count, refused) =>
      `${plural(count, '# cellule modifiée', '# cellules modifiées')}${refused ? plural(refused, ', # refusée', ', # refusées') : ''}.`,
    place: (row, header) => `Ligne ${number(row)}${header === undefined ? '' : `, ${header}`}`,
    more: (count) => `et ${plural(count, '# autre', '# autres')}`,
    first: 'Première',
    previous: 'Précédente',
    next: 'Suivante',
    last: 'Dernière',
    position: (row, count, isComplete) =>
      `${number(row)} sur ${number(count)}${isComplete ? '' : '+'}`,
    notNumber: 'Saisissez un nombre.',
    notExact:
      'Cette colonne ne peut pas contenir ce nombre exactement. Saisissez moins de chiffres.',
    notDate: 'Saisissez une date, par exemple 2000-01-31.',
    notBoolean: 'Saisissez oui ou non.',
    notOption: 'Choisissez une valeur dans la liste.',
    notUnique: 'Une autre ligne a cette valeur. Saisissez-en une nouvelle.',
    unclearNumber: 'Le signe peut séparer les décimales ou les milliers. Tapez le nombre.',
    unclearPercent: 'Ce peut être un pourcentage ou une fraction. Écrivez-le avec %.',
    unclearDate: 'Le jour et le mois pourraient être inversés. Écrivez la date comme 2000-01-31.',
    noKey: 'Cette ligne n’a pas de clé propre et ne peut pas être modifiée. Rechargez les lignes.',
    noColumn: (header) =>
      `Il n’y a pas de colonne pour «\u00a0${header}\u00a0», qui est obligatoire.`,
    oneCell: 'Ce sont plusieurs cellules. Collez-les dans le tableau ou n’en copiez qu’une.',
    notLoaded: 'Rien n’a été fait, car ces lignes n’ont pas toutes pu être chargées.',
    onlyLoaded: 'Les lignes pas encore chargées sont inchangées.',
    readAs: (header, sample) => `${header}\u00a0: lu comme dans ${sample}.`,
    rowLeft: 'La ligne où vous étiez n’est pas là. Choisissez une cellule pour continuer.',
    deletedRowChanged: 'Vous avez supprimé cette ligne, mais elle a changé entre-temps.',
    discarded: 'Abandonné. «\u00a0Défaire\u00a0» le rétablit.',
    checking: 'Vérification…',
    notUndone: (count) =>
      `Sans effet sur ${cells(count)}\u00a0: lecture seule, suppression ou modification entre-temps.`,
    newRow: 'Nouvelle ligne',
    deleteRows: (count) => `Supprimer ${count > 1 ? rows(count) : 'la ligne'}`,
    deleted: (count) => `${plural(count, '# ligne supprimée', '# lignes supprimées')}.`,
    undo: 'Défaire',
    save: 'Enregistrer',
    discard: 'Abandonner',
    saving: 'Enregistrement…',
    saved: 'Enregistré.',
    unsaved: (count) => `${rows(count)} à enregistrer`,
    notSaved: 'Tout n’a pas été enregistré. Corrigez ce qui est signalé, puis recommencez.',
    saveFailed: (reason) =>
      `L’enregistrement a échoué\u00a0; vos modifications sont toujours là. ${reason}`,
    retry: 'Réessayer',
    changedMeanwhile: (mine, theirs) =>
      `Vous avez saisi «\u00a0${mine}\u00a0», mais les données contiennent maintenant «\u00a0${theirs}\u00a0».`,
    rowGone: (mine) =>
      `Vous avez saisi «\u00a0${mine}\u00a0», mais la ligne n’est plus dans les données.`,
    deletedRowGone: 'Vous avez supprimé cette ligne, mais elle n’est plus dans les données.',
    keepMine: 'Garder ma saisie',
    dropMine: 'Abandonner ma saisie',
    menu: (header) => `Options de ${header}`,
    ascending: 'Tri croissant',
    descending: 'Tri décroissant',
    contains: 'Contient',
    from: 'De',
    to: 'À',
    cells: 'Cellules',
    allCells: 'Toutes',
    emptyCells: 'Vides',
    filledCells: 'Remplies',
    oneOf: 'Parmi',
    yes: 'Oui',
    no: 'Non',
    clearFilters: 'Effacer les filtres',
    moveEarlier: 'Avancer',
    moveLater: 'Reculer',
    columns: 'Colonnes',
    resetColumns: 'Rétablir les colonnes',
    exportXlsx: 'Exporter vers Excel',
    sum: 'Somme',
    average: 'Moyenne',
    min: 'Minimum',
    max: 'Maximum',
    count: 'Nombre',
    noTotal: 'Un total nécessite toutes les lignes, et chaque valeur doit être valide.',
  },
  import: {
    title: 'Importer des lignes',
    drop: 'Déposez ici un fichier CSV, Excel ou XML, ou',
    choose: 'Choisir un fichier',
    oneFile: 'Déposez un seul fichier à la fois.',
    working: 'Lecture et vérification…',
    encoding: 'Encodage',
    separator: 'Séparateur',
    row: 'Élément d’une ligne',
    sheet: 'Feuille',
    header: 'Ligne des en-têtes',
    none: 'Aucun',
    tab: 'Tabulation',
    unanswered: 'Choisir…',
    guess: 'C’est une supposition. Vérifiez les valeurs ci-dessous.',
    skipped: 'Laissé de côté\u00a0:',
    unused: 'Non importé\u00a0:',
    column: 'Colonne',
    inFile: 'Dans le fichier',
    examples: 'Premières valeurs',
    meaning: (example) => `Que signifie ${example}\u00a0?`,
    dayFirst: 'Jour d’abord',
    monthFirst: 'Mois d’abord',
    thousands: 'le signe sépare les milliers',
    decimals: 'le signe sépare les décimales',
    years: (first, last) => `Elle finit par une année de ${first} à ${last}`,
    noMatch: 'Associez au moins une colonne.',
    line: 'Ligne',
    problem: 'Problème',
    rounded: 'Le tableur a arrondi ce nombre. Saisissez-le en entier.',
    broken: 'La feuille n’a pas de valeur ici. Saisissez-en une.',
    extra:
      'La ligne a trop de cellules\u00a0; des valeurs ont pu se décaler. Vérifiez-la et retapez cette cellule.',
    total: 'Cela ressemble à un total. Retapez cette cellule pour importer la ligne.',
    summary: (good, faulty) => `${rows(good)} sans problème, ${number(faulty)} à corriger`,
    onlyFaulty: 'Seulement les lignes à corriger',
    download: 'Télécharger les lignes restantes',
    imported: (count) => `Import effectué\u00a0: ${rows(count)}. Il reste celles-ci.`,
    back: 'Retour',
    next: 'Vérifier les lignes',
    import: (count) => `Importer ${rows(count)}`,
    close: 'Fermer',
  },
};
