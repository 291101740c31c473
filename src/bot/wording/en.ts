import type { FileFault } from '../../files/file-error.ts';
import { GLOSSARY_FAULTS, type GlossaryFault } from '../../moderation/glossary.ts';
import { RULE_FAULTS, type RuleFault } from '../../moderation/terms.ts';

const count = (value: number): string => value.toLocaleString('en');

/** What the bot says when asked. Arguments arrive as Markdown, escaped. */
export const ENGLISH = {
  comma: ', ',
  yes: 'Yes',
  no: 'No',
  none: 'None',
  failed: 'That did not work. Try again; if it goes on, ask whoever hosts the bot to run `rasid doctor`.',
  serversOnly: 'This works only in a server that the bot has joined.',
  unknownAction: 'This version of the bot does not know that. Restart Discord to refresh its commands.',
  moderatorsOnly: 'This is for moderators: you need Manage Messages, Timeout Members or Manage Server.',
  youNeed: (permission: string, channel?: string) =>
    `You need the ${permission} permission${channel ? ` in ${channel}` : ''} for this.`,
  noWorker: 'No worker answers, so messages are waiting unread. Ask whoever hosts the bot to run `rasid doctor`.',
  noKeywords: 'There are no keywords yet. Add one with `/keyword add`, or a short list with `/keyword starter`.',
  notListed: (text: string) => `${text} is not in the list. Choose one of the suggestions as you type.`,
  removed: (text: string) => `Removed ${text}.`,
  thatText: 'That',
  faults: { ...RULE_FAULTS, ...GLOSSARY_FAULTS } as Record<RuleFault | GlossaryFault, string>,
  /** A fault that is not worded here speaks for itself, in English. */
  fileFaults: {} as Partial<Record<FileFault, (value: string) => string>>,
  file: (line?: number): string => (line ? `Line ${line}` : 'The file'),
  nothingImported: 'Nothing was imported.',
  permissions: {
    ViewChannel: 'View Channel',
    SendMessages: 'Send Messages',
    SendMessagesInThreads: 'Send Messages in Threads',
    EmbedLinks: 'Embed Links',
    ReadMessageHistory: 'Read Message History',
    ManageMessages: 'Manage Messages',
    ModerateMembers: 'Timeout Members',
    ManageGuild: 'Manage Server',
  },
  dialects: {
    auto: 'Automatic',
    tn: 'Tunisian',
    dz: 'Algerian',
    ma: 'Moroccan',
    eg: 'Egyptian',
    lev: 'Levantine',
    gulf: 'Gulf',
    msa: 'Standard Arabic',
  },
  matchModes: { word: 'word', root: 'root', exact: 'exact' },
  severities: { low: 'low', medium: 'medium', high: 'high' },

  setup: {
    ready: 'Ready',
    notReady: 'Saved, but something is missing',
    alertsGoTo: (channel: string) => `Alerts go to ${channel}.`,
    notEveryone: 'The bot never pings everyone. Choose a role that only moderators have.',
  },
  inspection: {
    lacks: (permissions: string, channel: string) =>
      `The bot lacks ${permissions} in ${channel}. Allow that in the channel's permissions.`,
    noAlerts: 'Alerts have nowhere to go yet. Choose a channel with `/setup`.',
    alertsGone: 'The alert channel was deleted. Choose another with `/setup`, and the alerts that wait will go there.',
    feedGone: 'The feed was deleted. Choose another with `/settings feed:`.',
    noFeed: 'Some channels are mirrored, but there is no feed. Choose one with `/settings feed:`.',
    cannotPing: (role: string) =>
      `The bot cannot ping ${role}. Turn on "Allow anyone to @mention this role" in the role's settings.`,
    isPublic: (channel: string) => `Everyone can see ${channel}, where the bot quotes other channels. Make it private.`,
    hidden: (channels: string) => `The bot cannot see ${channels}. Give it View Channel wherever it should watch.`,
    noHistory: (channels: string) =>
      `The bot could not catch up on ${channels} after an outage. Give it Read Message History there, and Connect in voice channels.`,
    button: {
      ManageMessages:
        'The "Delete message" button works only where the bot has Manage Messages. Give its role that permission.',
      ModerateMembers:
        'The "Time out" button works only if the bot has Timeout Members. Give its role that permission.',
    },
  },
  settings: {
    title: 'Settings',
    saved: 'Settings saved',
    erased: (messages: number) => `Messages whose text was erased: ${count(messages)}.`,
    alerts: 'Alert channel',
    feed: 'Feed',
    ping: 'Role to ping',
    dialect: 'Dialect',
    language: 'Language of alerts',
    scanBots: 'Reads other bots',
    retention: 'Retention in days',
    alertsOnly: 'Keeps only alerts',
    channels: 'Channel modes',
    exemptions: 'Exempt',
  },
  channel: {
    modes: {
      ignore: 'Ignore',
      watch: 'Watch only',
      mirror: 'Mirror to the feed',
      reply: 'Reply in place',
      inherit: 'Same as its parent',
    },
    now: {
      ignore: (channel: string) => `${channel} is ignored: nothing new from it is logged or raises an alert.`,
      watch: (channel: string) => `${channel} is watched for keywords, and the bot says nothing there.`,
      mirror: (channel: string, feed: string) =>
        `${channel} is watched, and its Arabizi is copied to ${feed} in Arabic script.`,
      reply: (channel: string) =>
        `${channel} is watched, and the bot replies to Arabizi in Arabic script, without a ping.`,
      inherit: (channel: string) => `${channel} follows its channel or category, and is watched if they have no mode.`,
    },
    needsFeed: 'Mirrored text needs somewhere to go. Run this again with `feed:` and a private channel.',
  },
  exempt: {
    nameOne: 'Name a role or a channel.',
    notEveryone: 'That would silence every alert. Choose a narrower role.',
    added: (target: string) => `${target} is exempt: its messages are logged, but raise no alert.`,
    removed: (target: string) => `${target} is not exempt.`,
  },
  glossary: {
    added: (latin: string, arabic: string) => `From now on, ${latin} is read as ${arabic}.`,
  },
  lists: {
    titles: { keywords: 'Keywords', allowed: 'Allow list', glossary: 'Glossary' },
    empty: 'The list is empty.',
    anyKeyword: 'for every keyword',
    page: (page: number, pages: number) => `page ${page} of ${pages}`,
    turns: { first: 'First', previous: 'Previous', next: 'Next', last: 'Last' },
  },
  keyword: {
    added: (keyword: string) => `Now watching for ${keyword}.`,
    updated: (keyword: string) => `${keyword} was in the list already. This is how it stands now.`,
    understoodAs: 'Understood as',
    languages: { arabic: 'Arabic', arabizi: 'Arabizi', foreign: 'Another language', pattern: 'A pattern' },
    mode: 'Mode',
    severity: 'Severity',
    arabic: 'In Arabic script',
    lemma: 'Dictionary form',
    root: 'Root',
    spellings: 'Some spellings that it catches',
    wrongReading: 'If the Arabic below is not the word that you meant, remove it and add it in Arabic script.',
    common: 'This is a very common word, so expect many alerts. A longer phrase or the exact mode would raise fewer.',
    noRoot: 'No root is known for it, so it is matched as a word.',
    imported: (added: number, changed: number, unchanged: number) =>
      `Keywords added: ${count(added)}. Changed: ${count(changed)}. Already there: ${count(unchanged)}.`,
    exported: (keywords: number) =>
      `Keywords exported: ${count(keywords)}. \`/keyword import\` reads this file back, in any server.`,
    fileTooBig: (megabytes: number) =>
      `That file is over ${megabytes} MB, more than any keyword list needs. Check that it is the right one.`,
    downloadFailed: 'The file could not be fetched from Discord. Attach it again.',
    starterLists: { insults: 'Insults', threats: 'Threats', scams: 'Scams' },
    modelWritten: 'This list is model-written and small. Read it, and remove what does not suit your server.',
    starterRemoved: (keywords: number) => `Keywords removed: ${count(keywords)}.`,
    wouldAlert: 'This would raise an alert',
    wouldNotAlert: 'This would raise no alert',
    why: 'Why',
    allowed: (text: string) => `${text} no longer matches any keyword.`,
    allowedFor: (text: string, keyword: string) => `${text} no longer matches ${keyword}.`,
    disallowed: (text: string) => `${text} can raise alerts again.`,
  },
  transliterate: {
    nothing: 'There is no Arabizi in that to read.',
    assumed: 'This may not be Arabizi. If it is, it reads:',
    doubtful: 'Doubtful words',
    readAs: 'Dialect',
  },
  status: {
    well: 'All is well',
    wellWithGaps: 'Working now, but some chat was missed',
    unwell: 'Something needs mending',
    queueDown: 'The queue is down, so messages are waiting unread. Ask whoever hosts the bot to run `rasid doctor`.',
    parked: {
      deleted: (channel: string, when: string) =>
        `${channel} was found deleted ${when}. What waits is posted once you choose another channel.`,
      forbidden: (channel: string, when: string) =>
        `${channel} refused the bot ${when}. What waits is posted once the bot has its permissions there.`,
    },
    setAside: (posts: number) =>
      `Posts that kept failing: ${count(posts)}. Whoever hosts the bot can retry them from the dashboard's queues.`,
    catchingUp: 'The bot is catching up on what it missed.',
    waiting: 'Alerts waiting',
    gaps: (days: number) => `Not recovered in the last ${days} days`,
    gapReasons: {
      too_old: 'too long ago',
      too_many: 'too many messages',
      forbidden: 'the bot may not read its history',
      failed: 'its history would not load',
      changes: 'some edits and deletions',
    },
    afterAnOutage: 'After an outage',
    limits: (hours: number, messages: number) =>
      `The bot reads back ${hours} hours and ${count(messages)} messages a channel. It can miss edits and deletions of older messages, and threads that closed meanwhile.`,
  },
  dashboard: {
    open: 'Open the dashboard',
    terms: (when: string) =>
      `The link is yours alone, works once and expires ${when}. It shows only the channels that you can read.`,
    localOnly: "This address opens only on the bot's own machine. Whoever hosts it can set `RASID_PUBLIC_URL`.",
  },
  forget: {
    erased: (member: string, messages: number) =>
      `Messages of ${member} erased from this server's log: ${count(messages)}.`,
    whatStays:
      'The messages in Discord, and alerts that are already posted, are not deleted. New messages will be logged.',
  },
  alert: {
    gone: 'This alert is no longer in the log: it expired or was erased.',
    outranked: 'The author ranks above you. Leave this alert to a higher moderator.',
    yourOwn: 'This alert is about your own message. Leave it to another moderator.',
    dismissed: 'Dismissed.',
    falseAlarm: 'Marked as a false alarm.',
    offerToAllow: 'Is this spelling always innocent? Allow it, and it will not match this keyword again.',
    askAManager: 'Someone with Manage Server can allow this spelling with `/keyword allow`.',
    keywordItself:
      'The message holds the keyword itself. Allow the innocent phrase around it with `/keyword allow`, or use `/keyword remove`.',
    allow: (text: string, keyword: string) => `Allow “${text}” for “${keyword}”`,
    notBelowYou: "The author's highest role is not below yours. Leave this to a higher moderator.",
    notBelowBot: "The author's highest role is not below the bot's. Move the bot's role up in the server's settings.",
    channelGone: 'That channel was deleted, or the bot can no longer see it.',
    undeletable: 'Discord does not let this kind of message be deleted.',
    alreadyDeleted: 'The message was already deleted. The alert is marked as confirmed.',
    deleted: 'Message deleted.',
    authorGone: 'The author is not a member of this server any more, or is a webhook.',
    administrator: 'Discord does not let an administrator be timed out.',
    timedOut: (member: string, until: string) => `${member} is timed out until ${until}.`,
    alreadyTimedOut: (member: string, until: string) => `${member} was already timed out until ${until}.`,
    longer: { 60: 'Make it an hour', 1440: 'Make it a day', 10080: 'Make it a week' },
  },
};

export type Wording = typeof ENGLISH;
