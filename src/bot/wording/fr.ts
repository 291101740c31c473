import { RULE_LIMITS } from '../../moderation/terms.ts';
import type { Wording } from './en.ts';

const count = (value: number): string => value.toLocaleString('fr');

export const FRENCH: Wording = {
  comma: ', ',
  yes: 'Oui',
  no: 'Non',
  none: 'Aucun',
  failed: 'Cela n’a pas marché. Réessayez ; si cela dure, demandez à l’hébergeur du bot de lancer `rasid doctor`.',
  serversOnly: 'Cela ne marche que dans un serveur que le bot a rejoint.',
  unknownAction: 'Cette version du bot ne connaît pas cette action. Relancez Discord pour actualiser ses commandes.',
  moderatorsOnly:
    'Réservé aux modérateurs : il faut Gérer les messages, Exclure temporairement des membres ou Gérer le serveur.',
  youNeed: (permission, channel) => `Il vous faut la permission ${permission}${channel ? ` dans ${channel}` : ''}.`,
  noWorker:
    'Aucun processus d’analyse ne répond : les messages attendent. Demandez à l’hébergeur du bot de lancer `rasid doctor`.',
  noKeywords:
    'Il n’y a pas encore de mot-clé. Ajoutez-en un avec `/keyword add`, ou une courte liste avec `/keyword starter`.',
  notListed: (text) => `${text} n’est pas dans la liste. Choisissez parmi les suggestions pendant la saisie.`,
  removed: (text) => `${text} a été retiré.`,
  thatText: 'Cette saisie',
  fileFaults: {
    notText: () =>
      'est un classeur, une archive ou un autre fichier binaire ; enregistrez-le en CSV UTF-8 ou en texte brut',
    unknownEncoding: () => 'n’est pas en UTF-8, et son encodage est incertain ; enregistrez le fichier en UTF-8',
    damaged: () => 'a perdu des lettres à cause d’un mauvais encodage ; retapez-les et enregistrez le fichier en UTF-8',
    lineTooLong: () => 'dépasse un million de caractères ; mettez un mot-clé par ligne',
    badQuote: () => 'ouvre un guillemet sans le fermer ; fermez-le, ou doublez-le entre guillemets',
    noHeader: (value) =>
      `ressemble à une ligne d’un tableau sans en-tête ; ajoutez-en un au-dessus, par exemple ${value}`,
    extraCell: (value) =>
      `contient ${value} après la dernière colonne ; mettez entre guillemets la cellule qui a une virgule`,
    json: () => 'est du JSON ; donnez un mot-clé par ligne, ou un fichier CSV',
    noKeywords: () => 'ne contient aucun mot-clé ; mettez-en un par ligne',
    missingKeyword: () => 'a des réglages mais pas de mot-clé ; complétez-la ou retirez-la',
    badMode: (value) => `a le mode ${value} ; mettez mot, racine ou exact`,
    badSeverity: (value) => `a la gravité ${value} ; mettez faible, moyenne ou élevée`,
    conflict: (value) => `répète ${value} avec un autre mode ou une autre gravité ; gardez une des deux lignes`,
  },
  file: (line) => (line ? `La ligne ${line}` : 'Le fichier'),
  nothingImported: 'Rien n’a été importé.',
  faults: {
    empty: 'ne contient ni lettre, ni chiffre, ni émoji ; donnez un mot ou une expression',
    tooLong: `dépasse ${RULE_LIMITS.length} caractères ; raccourcissez-la`,
    tooManyKeywords: `dépasserait la limite de ${count(RULE_LIMITS.keywords)} mots-clés par serveur ; retirez-en d’abord`,
    tooManyAllowedWords: `dépasserait la limite de ${count(RULE_LIMITS.allowedWords)} mots autorisés ; retirez-en d’abord`,
    tooManySpellings: `dépasserait la limite de ${RULE_LIMITS.allowedPerKeyword} graphies autorisées par mot-clé ; retirez-en, ou passez en mode exact`,
    tooManyEntries: `dépasserait la limite de ${count(RULE_LIMITS.glossary)} entrées de glossaire ; retirez-en d’abord`,
    notLatin: 'n’est pas un seul mot en lettres latines ; donnez par exemple 3asslema',
    notArabic: 'n’est pas en écriture arabe ; donnez par exemple عسلامة',
    noSuchKeyword: 'désigne un mot-clé que le serveur n’a pas ; choisissez-en un dans sa liste',
  },
  permissions: {
    ViewChannel: 'Voir le salon',
    SendMessages: 'Envoyer des messages',
    SendMessagesInThreads: 'Envoyer des messages dans les fils',
    EmbedLinks: 'Intégrer des liens',
    ReadMessageHistory: 'Voir les anciens messages',
    ManageMessages: 'Gérer les messages',
    ModerateMembers: 'Exclure temporairement des membres',
    ManageGuild: 'Gérer le serveur',
  },
  dialects: {
    auto: 'Automatique',
    tn: 'Tunisien',
    dz: 'Algérien',
    ma: 'Marocain',
    eg: 'Égyptien',
    lev: 'Levantin',
    gulf: 'Golfe',
    msa: 'Arabe standard',
  },
  matchModes: { word: 'mot', root: 'racine', exact: 'exact' },
  severities: { low: 'faible', medium: 'moyenne', high: 'élevée' },

  setup: {
    ready: 'Prêt',
    notReady: 'Enregistré, mais il manque quelque chose',
    alertsGoTo: (channel) => `Les alertes vont dans ${channel}.`,
    notEveryone: 'Le bot ne mentionne jamais tout le monde. Choisissez un rôle réservé aux modérateurs.',
  },
  inspection: {
    lacks: (permissions, channel) =>
      `Dans ${channel}, il manque au bot : ${permissions}. Corrigez les permissions du salon.`,
    noAlerts: 'Les alertes n’ont pas encore de salon. Choisissez-en un avec `/setup`.',
    alertsGone:
      'Le salon des alertes a été supprimé. Choisissez-en un autre avec `/setup` : les alertes en attente y seront publiées.',
    feedGone: 'Le salon miroir a été supprimé. Choisissez-en un autre avec `/settings feed:`.',
    noFeed: 'Des salons sont copiés, mais il n’y a pas de salon miroir. Choisissez-en un avec `/settings feed:`.',
    cannotPing: (role) =>
      `Le bot ne peut pas mentionner ${role}. Dans les réglages du rôle, permettez à tout le monde de le mentionner.`,
    isPublic: (channel) => `Tout le monde voit ${channel}, où le bot cite d’autres salons. Rendez-le privé.`,
    hidden: (channels) => `Le bot ne voit pas ${channels}. Donnez-lui Voir le salon là où il doit surveiller.`,
    noHistory: (channels) =>
      `Après une panne, le bot ne pourrait pas rattraper ${channels}. Donnez-lui Voir les anciens messages, et Se connecter dans les salons vocaux.`,
    button: {
      ManageMessages:
        'Le bouton « Supprimer le message » ne marche que si le bot a Gérer les messages. Donnez cette permission à son rôle.',
      ModerateMembers:
        'Le bouton « Exclure temporairement » ne marche que si le bot a Exclure temporairement des membres. Donnez cette permission à son rôle.',
    },
  },
  settings: {
    title: 'Réglages',
    saved: 'Réglages enregistrés',
    erased: (messages) => `Messages dont le texte a été effacé : ${count(messages)}.`,
    alerts: 'Salon des alertes',
    feed: 'Salon miroir',
    ping: 'Rôle à mentionner',
    dialect: 'Dialecte',
    language: 'Langue des alertes',
    scanBots: 'Lit les autres bots',
    retention: 'Conservation en jours',
    alertsOnly: 'Ne garde que les alertes',
    channels: 'Modes des salons',
    exemptions: 'Exemptés',
  },
  channel: {
    modes: {
      ignore: 'Ignorer',
      watch: 'Surveiller seulement',
      mirror: 'Copier dans le salon miroir',
      reply: 'Répondre sur place',
      inherit: 'Comme son parent',
    },
    now: {
      ignore: (channel) => `${channel} est ignoré : ses nouveaux messages ne sont ni enregistrés ni signalés.`,
      watch: (channel) => `${channel} est surveillé, et le bot n’y dit rien.`,
      mirror: (channel, feed) => `${channel} est surveillé, et son arabizi est copié dans ${feed} en écriture arabe.`,
      reply: (channel) => `${channel} est surveillé, et le bot répond à l’arabizi en écriture arabe, sans mention.`,
      inherit: (channel) => `${channel} suit son salon ou sa catégorie, et reste surveillé s’ils n’ont pas de mode.`,
    },
    needsFeed: 'Le texte copié doit aller quelque part. Recommencez avec `feed:` et un salon privé.',
  },
  exempt: {
    nameOne: 'Indiquez un rôle ou un salon.',
    notEveryone: 'Cela ferait taire toutes les alertes. Choisissez un rôle plus restreint.',
    added: (target) => `${target} est exempté : ses messages sont enregistrés, mais ne déclenchent aucune alerte.`,
    removed: (target) => `${target} n’est pas exempté.`,
  },
  glossary: {
    added: (latin, arabic) => `Désormais, ${latin} se lit ${arabic}.`,
  },
  lists: {
    titles: { keywords: 'Mots-clés', allowed: 'Mots autorisés', glossary: 'Glossaire' },
    empty: 'La liste est vide.',
    anyKeyword: 'pour tous les mots-clés',
    page: (page, pages) => `page ${page} sur ${pages}`,
    turns: { first: 'Début', previous: 'Précédente', next: 'Suivante', last: 'Fin' },
  },
  keyword: {
    added: (keyword) => `${keyword} est désormais surveillé.`,
    updated: (keyword) => `${keyword} était déjà dans la liste. Voici ses réglages actuels.`,
    understoodAs: 'Compris comme',
    languages: { arabic: 'De l’arabe', arabizi: 'De l’arabizi', foreign: 'Une autre langue', pattern: 'Un motif' },
    mode: 'Mode',
    severity: 'Gravité',
    arabic: 'En écriture arabe',
    lemma: 'Forme de base',
    root: 'Racine',
    spellings: 'Quelques graphies reconnues',
    wrongReading: 'Si l’arabe ci-dessous n’est pas le mot voulu, retirez-le et ajoutez-le en écriture arabe.',
    common:
      'C’est un mot très courant : attendez-vous à beaucoup d’alertes. Une expression plus longue ou le mode exact en donnerait moins.',
    noRoot: 'On ne lui connaît pas de racine : il est cherché comme un mot.',
    imported: (added, changed, unchanged) =>
      `Mots-clés ajoutés : ${count(added)}. Modifiés : ${count(changed)}. Déjà présents : ${count(unchanged)}.`,
    exported: (keywords) =>
      `Mots-clés exportés : ${count(keywords)}. \`/keyword import\` relit ce fichier, dans n’importe quel serveur.`,
    fileTooBig: (megabytes) =>
      `Ce fichier dépasse ${megabytes} Mo, plus qu’il n’en faut à une liste de mots-clés. Vérifiez que c’est le bon.`,
    downloadFailed: 'Le fichier n’a pas pu être récupéré auprès de Discord. Joignez-le de nouveau.',
    starterLists: { insults: 'Insultes', threats: 'Menaces', scams: 'Arnaques' },
    modelWritten:
      'Cette courte liste a été écrite par un modèle. Lisez-la, et retirez ce qui ne convient pas à votre serveur.',
    starterRemoved: (keywords) => `Mots-clés retirés : ${count(keywords)}.`,
    wouldAlert: 'Cela déclencherait une alerte',
    wouldNotAlert: 'Cela ne déclencherait aucune alerte',
    why: 'Motif',
    allowed: (text) => `${text} ne correspond plus à aucun mot-clé.`,
    allowedFor: (text, keyword) => `${text} ne correspond plus à ${keyword}.`,
    disallowed: (text) => `${text} peut de nouveau déclencher des alertes.`,
  },
  transliterate: {
    nothing: 'Il n’y a pas d’arabizi à lire ici.',
    assumed: 'Ce n’est peut-être pas de l’arabizi. Si c’en est, il se lit :',
    doubtful: 'Mots incertains',
    readAs: 'Dialecte',
  },
  status: {
    well: 'Tout va bien',
    wellWithGaps: 'Tout marche, mais des messages ont été manqués',
    unwell: 'Quelque chose est à réparer',
    queueDown: 'La file est en panne : les messages attendent. Demandez à l’hébergeur du bot de lancer `rasid doctor`.',
    parked: {
      deleted: (channel, when) =>
        `${channel} est introuvable (${when}). Ce qui attend sera publié dès que vous choisirez un autre salon.`,
      forbidden: (channel, when) =>
        `${channel} a refusé le bot ${when}. Ce qui attend sera publié dès qu’il y aura ses permissions.`,
    },
    setAside: (posts) =>
      `Publications en échec répété : ${count(posts)}. L’hébergeur du bot peut les relancer depuis les files du tableau de bord.`,
    catchingUp: 'Le bot rattrape ce qu’il a manqué.',
    waiting: 'Alertes en attente',
    gaps: (days) => `Non rattrapé ces ${days} derniers jours`,
    gapReasons: {
      too_old: 'trop ancien',
      too_many: 'trop de messages',
      forbidden: 'historique interdit au bot',
      failed: 'historique impossible à charger',
      changes: 'des modifications et des suppressions',
    },
    afterAnOutage: 'Après une panne',
    limits: (hours, messages) =>
      `Le bot relit ${hours} heures et ${count(messages)} messages par salon. Il peut manquer les modifications et suppressions de messages plus anciens, et les fils fermés entre-temps.`,
  },
  dashboard: {
    open: 'Ouvrir le tableau de bord',
    terms: (when) =>
      `Ce lien est personnel, ne sert qu’une fois et expire ${when}. Il ne montre que les salons que vous pouvez lire.`,
    localOnly: 'Cette adresse ne s’ouvre que sur la machine du bot. Son hébergeur peut régler `RASID_PUBLIC_URL`.',
  },
  forget: {
    erased: (member, messages) => `Messages de ${member} effacés du journal de ce serveur : ${count(messages)}.`,
    whatStays:
      'Les messages dans Discord et les alertes déjà publiées ne sont pas supprimés. Les nouveaux messages seront enregistrés.',
  },
  alert: {
    gone: 'Cette alerte n’est plus dans le journal : elle a expiré ou a été effacée.',
    outranked: 'L’auteur a un rang supérieur au vôtre. Laissez cette alerte à un modérateur plus haut placé.',
    yourOwn: 'Cette alerte porte sur votre propre message. Laissez-la à un autre modérateur.',
    dismissed: 'Alerte classée.',
    falseAlarm: 'Marquée comme fausse alerte.',
    offerToAllow: 'Cette graphie est-elle toujours anodine ? Autorisez-la, et elle ne correspondra plus à ce mot-clé.',
    askAManager: 'Quelqu’un qui a Gérer le serveur peut autoriser cette graphie avec `/keyword allow`.',
    keywordItself:
      'Le message contient le mot-clé lui-même. Autorisez l’expression anodine qui l’entoure avec `/keyword allow`, ou utilisez `/keyword remove`.',
    allow: (text, keyword) => `Autoriser « ${text} » pour « ${keyword} »`,
    notBelowYou: 'Le plus haut rôle de l’auteur n’est pas sous le vôtre. Laissez faire un modérateur plus haut placé.',
    notBelowBot:
      'Le plus haut rôle de l’auteur n’est pas sous celui du bot. Remontez le rôle du bot dans les paramètres du serveur.',
    channelGone: 'Ce salon a été supprimé, ou le bot ne le voit plus.',
    undeletable: 'Discord ne permet pas de supprimer ce type de message.',
    alreadyDeleted: 'Le message était déjà supprimé. L’alerte est marquée comme confirmée.',
    deleted: 'Message supprimé.',
    authorGone: 'L’auteur n’est plus membre de ce serveur, ou c’est un webhook.',
    administrator: 'Discord ne permet pas d’exclure temporairement un administrateur.',
    timedOut: (member, until) => `Exclusion de ${member} jusqu’au ${until}.`,
    alreadyTimedOut: (member, until) => `L’exclusion de ${member} court déjà jusqu’au ${until}.`,
    longer: { 60: 'Passer à une heure', 1440: 'Passer à un jour', 10080: 'Passer à une semaine' },
  },
};
