import { time } from 'discord.js';
import { withDeadline } from '../../observability/deadline.ts';
import { type Gap, listGaps } from '../../store/catch-up.ts';
import { listKeywords } from '../../store/keywords.ts';
import { deliveryStatus } from '../../store/parked-channels.ts';
import { listField } from '../interactions/reply.ts';
import type { Wording } from '../wording/index.ts';
import type { Command, CommandRequest } from './command.ts';
import { inspect, inspectionLines } from './inspect.ts';

const QUEUE_MS = 3000;
const WORKER_MS = 5000;
const DAY_MS = 86_400_000;
const GAPS_SHOWN_DAYS = 7;

/** Sends a job all the way, since a queue that answers may have no worker behind it. */
async function findStoppage({ queues, server, words }: CommandRequest): Promise<string | undefined> {
  const succeeds = (work: Promise<unknown>, milliseconds: number): Promise<boolean> =>
    withDeadline(work, milliseconds).then(
      () => true,
      () => false,
    );
  if (!(await succeeds(queues.ping(), QUEUE_MS))) return words.status.queueDown;
  const trial = queues.runPlayground({ guildId: server.id, text: '' }, WORKER_MS);
  return (await succeeds(trial, WORKER_MS + QUEUE_MS)) ? undefined : words.noWorker;
}

function describeGap({ channelId, startedAt, endedAt, reason }: Gap, words: Wording): string {
  const where = channelId ? `<#${channelId}> · ` : '';
  return `${where}${time(startedAt, 'f')} – ${time(endedAt, 'f')} · ${words.status.gapReasons[reason]}`;
}

export const STATUS: Command = {
  name: 'status',
  about: [
    'Check that chat is being read and alerts delivered',
    'Vérifier que les messages sont lus et les alertes livrées',
  ],
  access: 'moderator',
  async run(request) {
    const { db, intake, server, words } = request;
    const say = words.status;
    const [stoppage, inspection, delivery, keywords, gaps] = await Promise.all([
      findStoppage(request),
      inspect(request),
      deliveryStatus(db, server.id),
      listKeywords(db, server.id),
      listGaps(db, server.id, new Date(Date.now() - GAPS_SHOWN_DAYS * DAY_MS)),
    ]);
    const problems = [
      ...(stoppage ? [stoppage] : []),
      ...inspection.problems,
      ...delivery.parked.map(({ channelId, reason, parkedAt }) =>
        say.parked[reason](`<#${channelId}>`, time(parkedAt, 'R')),
      ),
      ...(delivery.setAside > 0 ? [say.setAside(delivery.setAside)] : []),
      ...(keywords.length === 0 ? [words.noKeywords] : []),
    ];
    const { hours, messages } = intake.limits.history;
    const headline = gaps.length > 0 ? say.wellWithGaps : say.well;
    return {
      tone: problems.length + gaps.length > 0 ? 'warning' : 'plain',
      title: problems.length > 0 ? say.unwell : headline,
      lines: [
        ...inspectionLines({ ...inspection, problems }),
        intake.progress.isHeld(server.id) && `⏳ ${say.catchingUp}`,
      ],
      fields: [
        {
          name: words.settings.alerts,
          value: server.alertChannelId ? `<#${server.alertChannelId}>` : words.none,
          inline: true,
        },
        { name: words.lists.titles.keywords, value: String(keywords.length), inline: true },
        { name: say.waiting, value: String(delivery.waitingAlerts), inline: true },
        listField(
          say.gaps(GAPS_SHOWN_DAYS),
          gaps.map((gap) => describeGap(gap, words)),
        ),
        { name: say.afterAnOutage, value: say.limits(hours, messages) },
      ],
    };
  },
};
