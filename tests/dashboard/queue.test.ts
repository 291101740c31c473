import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { describeOnEachBackend } from '../support/redis.ts';
import { type Client, type Site, startSite } from './support/site.ts';

describeOnEachBackend('the dashboard', (backend) => {
  let site: Site;
  let operator: Client;
  beforeAll(async () => {
    site = await startSite({ backend });
    operator = await site.signIn();
  });
  afterAll(() => site.close());

  it('has a worker read a message with no Discord token, and keeps nothing of it', async () => {
    await operator.post('servers/0/keywords', { text: 'كلب' });
    const { body } = await operator.post('servers/0/playground', { text: 'ya kalb' });
    expect(body.analysis).toMatchObject({ isArabizi: true, normalized: 'يا كلب' });
    expect(body.matches).toMatchObject([{ keyword: 'كلب', start: 3, end: 7 }]);
    expect((await operator.get('servers/0/messages')).body.items).toEqual([]);
    expect(await site.deps.queues.messages.getJobs()).toEqual([]);
  });

  it('takes NUL and half a surrogate pair', async () => {
    const { body } = await operator.post('servers/0/playground', { text: 'ya \0 kalb \ud83d' });
    expect(body.analysis.text).toBe('ya \ufffd kalb \ufffd');
  });

  it('shows the operator a job that was set aside, and retries it', async () => {
    const { id = '' } = await site.deps.queues.messages.add('message', { v: 99 });
    const failed = async () => {
      const { body } = await operator.get('/queues/api/queues?activeQueue=messages&status=failed');
      return body.queues.find(({ name }) => name === 'messages').jobs;
    };
    await expect.poll(failed).toMatchObject([{ id, failedReason: expect.stringContaining('Invalid job') }]);
    await (await site.deps.queues.messages.getJob(id))?.updateData({
      v: 1,
      type: 'delete',
      id: '5',
      guildId: '0',
      deletedAt: 1,
    });
    expect((await operator.send('PUT', `/queues/api/queues/messages/${id}/retry`)).status).toBeLessThan(300);
    await expect.poll(() => site.deps.db.selectFrom('tombstones').select('messageId').execute()).toHaveLength(1);
  });

  if (backend === 'redis') {
    it('says so when the queue is down, and still shows the log', async () => {
      await site.deps.redis?.kill();
      onTestFinished(() => site.deps.redis?.start());
      const { status, body } = await operator.post('servers/0/playground', { text: 'ya kalb' });
      expect([status, body.message]).toEqual([503, expect.stringContaining('queue')]);
      expect((await site.stranger.get('/readyz')).status).toBe(503);
      expect((await operator.get('servers/0/messages')).status).toBe(200);
      expect(site.deps.logs.join()).not.toContain('kalb');
    });
  }
});
