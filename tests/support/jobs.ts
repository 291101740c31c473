import type { DeleteJob, MessageJob } from '../../src/queue/jobs.ts';

let lastId = 1000;

export function messageJob(text: string, fields: Partial<MessageJob> = {}): MessageJob {
  const place = { guildId: '1', channelId: '10', authorId: '100', authorName: 'sami' };
  return { v: 1, type: 'message', source: 'live', id: `${++lastId}`, ...place, text, createdAt: Date.now(), ...fields };
}

export function editJob(job: MessageJob, text: string): MessageJob {
  return { ...job, text, editedAt: (job.editedAt ?? job.createdAt) + 1 };
}

export function deleteJob({ id, guildId }: MessageJob): DeleteJob {
  return { v: 1, type: 'delete', id, guildId, deletedAt: Date.now() };
}
