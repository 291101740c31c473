import type { Severity } from '../store/schema/guilds.ts';
import type { AlertAction } from '../store/schema/log.ts';
import type { AlertButton } from './alert-buttons.ts';
import type { Translated } from './locale.ts';

/** The words of what the bot posts unasked. Arguments arrive escaped. */
export interface PostWording {
  alertTitle(keywords: string): string;
  alertFooter: string;
  edited: string;
  arabic: string;
  why: string;
  author: string;
  channel: string;
  message: string;
  jump: string;
  before: string;
  review: string;
  withheld: string;
  severity: Record<Severity, string>;
  buttons: Record<AlertButton, string>;
  actions: Record<AlertAction, (who: string, detail: string) => string>;
  digestTitle(count: number): string;
  digestFooter: string;
  digestHint: string;
  digestMenu: string;
  more(count: number): string;
  keywords: string;
  members: string;
  channels: string;
}

export const POST_WORDING: Translated<PostWording> = {
  en: {
    alertTitle: (keywords) => `Keyword: ${keywords}`,
    alertFooter: 'Alert',
    edited: 'Added in an edit',
    arabic: 'In Arabic script',
    why: 'Why',
    author: 'Author',
    channel: 'Channel',
    message: 'Message',
    jump: 'Jump to it',
    before: 'Just before',
    review: 'Review',
    withheld: 'Discord would not let the bot repeat this text.',
    severity: { low: 'Low severity', medium: 'Medium severity', high: 'High severity' },
    buttons: { dismiss: 'Dismiss', 'false-alarm': 'False alarm', delete: 'Delete message', timeout: 'Time out' },
    actions: {
      dismissed: (who) => `Dismissed by ${who}`,
      false_alarm: (who) => `Marked as a false alarm by ${who}`,
      confirmed: (who) => `Confirmed by ${who}`,
      reopened: (who) => `Reopened by ${who}`,
      deleted: (who) => `Message deleted by ${who}`,
      timed_out: (who, minutes) => `Author timed out for ${minutes} min by ${who}`,
      allowed: (who, spelling) => `Spelling ${spelling} allowed by ${who}`,
    },
    digestTitle: (count) => `Digest of ${count} alerts`,
    digestFooter: 'Digest',
    digestHint: 'All of them are in /dashboard',
    digestMenu: 'Open an alert',
    more: (count) => `and ${count} more`,
    keywords: 'Keywords',
    members: 'Members',
    channels: 'Channels',
  },
  fr: {
    alertTitle: (keywords) => `Mot-clé : ${keywords}`,
    alertFooter: 'Alerte',
    edited: 'Ajouté lors d’une modification',
    arabic: 'En écriture arabe',
    why: 'Motif',
    author: 'Auteur',
    channel: 'Salon',
    message: 'Message',
    jump: 'Y accéder',
    before: 'Juste avant',
    review: 'Suivi',
    withheld: 'Discord n’a pas laissé le bot répéter ce texte.',
    severity: { low: 'Gravité faible', medium: 'Gravité moyenne', high: 'Gravité élevée' },
    buttons: {
      dismiss: 'Classer',
      'false-alarm': 'Fausse alerte',
      delete: 'Supprimer le message',
      timeout: 'Exclure temporairement',
    },
    actions: {
      dismissed: (who) => `Classée par ${who}`,
      false_alarm: (who) => `Marquée comme fausse alerte par ${who}`,
      confirmed: (who) => `Confirmée par ${who}`,
      reopened: (who) => `Rouverte par ${who}`,
      deleted: (who) => `Message supprimé par ${who}`,
      timed_out: (who, minutes) => `Auteur exclu ${minutes} min par ${who}`,
      allowed: (who, spelling) => `Graphie ${spelling} autorisée par ${who}`,
    },
    digestTitle: (count) => `Résumé de ${count} alertes`,
    digestFooter: 'Résumé',
    digestHint: 'Toutes sont dans /dashboard',
    digestMenu: 'Ouvrir une alerte',
    more: (count) => `et ${count} de plus`,
    keywords: 'Mots-clés',
    members: 'Membres',
    channels: 'Salons',
  },
  ar: {
    alertTitle: (keywords) => `كلمة مراقَبة: ${keywords}`,
    alertFooter: 'تنبيه',
    edited: 'أُضيفت في تعديل',
    arabic: 'بالحروف العربية',
    why: 'السبب',
    author: 'الكاتب',
    channel: 'القناة',
    message: 'الرسالة',
    jump: 'انتقل إليها',
    before: 'ما سبقها',
    review: 'المراجعة',
    withheld: 'لم يسمح ديسكورد للبوت بإعادة هذا النص.',
    severity: { low: 'خطورة منخفضة', medium: 'خطورة متوسطة', high: 'خطورة عالية' },
    buttons: { dismiss: 'تجاهل', 'false-alarm': 'إنذار خاطئ', delete: 'حذف الرسالة', timeout: 'إيقاف مؤقت' },
    actions: {
      dismissed: (who) => `تجاهله ${who}`,
      false_alarm: (who) => `اعتبره ${who} إنذارًا خاطئًا`,
      confirmed: (who) => `أكّده ${who}`,
      reopened: (who) => `أعاد ${who} فتحه`,
      deleted: (who) => `حذف ${who} الرسالة`,
      timed_out: (who, minutes) => `أوقف ${who} الكاتب مؤقتًا (بالدقائق: ${minutes})`,
      allowed: (who, spelling) => `سمح ${who} بالكتابة ${spelling}`,
    },
    digestTitle: (count) => `ملخص التنبيهات: ${count}`,
    digestFooter: 'ملخص',
    digestHint: 'تجدها كلها في \u2066/dashboard\u2069',
    digestMenu: 'افتح تنبيهًا',
    more: (count) => `تنبيهات أخرى: ${count}`,
    keywords: 'الكلمات',
    members: 'الأعضاء',
    channels: 'القنوات',
  },
};
