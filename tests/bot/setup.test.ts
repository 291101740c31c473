import { describe, expect, it } from 'vitest';
import { until } from '../support/discord/index.ts';
import { plain, useRig } from './rig.ts';

const rig = useRig();

describe('/setup', () => {
  it('and one keyword are all that a server needs before its first alert', async () => {
    const { general, mods, admin, run, offend } = rig.join();
    const answer = await admin.command(general, 'setup', { alerts: mods });
    expect(answer.ephemeral).toBe(true);
    expect(plain(answer)).toMatch(new RegExp(`^Ready\nAlerts go to <#${mods.id}>.\nThere are no keywords yet`));
    await run('keyword add', { text: 'سرق' });
    const { post } = await offend('hedha sra9 flousi');
    expect(post.embeds[0].description).toBe('hedha __**sra9**__ flousi');
  });

  it('names each permission that the bot lacks', async () => {
    const { guild, mods, run } = rig.join({ botPermissions: [] });
    const staff = guild.addChannel('staff');
    staff.overwrite(guild.everyone, { deny: ['ViewChannel'] });
    mods.overwrite(guild.botRole, { allow: ['ViewChannel'], deny: ['SendMessages'] });
    const ping = guild.addRole('on call', { mentionable: false });
    const answer = await run('setup', { alerts: mods, ping });
    expect(answer).toContain('Saved, but something is missing');
    expect(answer).toContain(`lacks Send Messages, Embed Links in <#${mods.id}>`);
    expect(answer).toContain(`cannot ping <@&${ping.id}>`);
    expect(answer).toContain(`cannot see <#${staff.id}>`);
    expect(answer).toMatch(/Manage Messages[\s\S]*Timeout Members/);
  });

  it('warns of an alert channel that everyone can read', async () => {
    const { general, run } = rig.join();
    expect(await run('setup', { alerts: general })).toContain(`Everyone can see <#${general.id}>`);
  });

  it('lets high severity ping the chosen role, and never everyone', async () => {
    const { guild, mods, run, offend } = await rig.setUp();
    expect(await run('setup', { alerts: mods, ping: guild.everyone })).toContain('never pings everyone');
    const ping = guild.addRole('on call');
    await run('setup', { alerts: mods, ping });
    await run('keyword add', { text: 'سرق', severity: 'high' });
    await offend('@everyone hedha sra9 flousi');
    expect(rig.discord.pings.splice(0)).toEqual([`role:${ping.id}`]);
  });
});

describe('/settings', () => {
  it('shows, changes and resets', async () => {
    const { guild, general, mods, run } = await rig.setUp();
    const helpers = guild.addRole('helpers');
    await run('exempt add', { role: helpers });
    await run('channel', { mode: 'reply' });
    expect(await run('settings')).toMatch(/^Settings\n[\s\S]*Retention in days\n30\n/);
    const changed = await run('settings', { retention: 7, dialect: 'ma', ping: helpers, feed: mods });
    expect(changed).toContain(`Feed\n<#${mods.id}>\nRole to ping\n<@&${helpers.id}>\nDialect\nMoroccan`);
    expect(changed).toContain(`Channel modes\n<#${general.id}> · Reply in place\nExempt\n<@&${helpers.id}>`);
    expect(changed).toContain('Retention in days\n7\n');
    expect(await run('settings', { reset: 'retention' })).toMatch(/Dialect\nMoroccan[\s\S]*Retention in days\n30\n/);
    expect(await run('settings', { reset: 'ping' })).toContain('Role to ping\nNone');
  });
});

describe('/status', () => {
  it('says that all is well only when it is', async () => {
    const { mods, run } = rig.join();
    expect(await run('status')).toMatch(/^Something needs mending[\s\S]*nowhere to go[\s\S]*no keywords/);
    await run('setup', { alerts: mods });
    await run('keyword add', { text: 'سرق' });
    expect(await run('status')).toMatch(/^All is well[\s\S]*24 hours and 5,000 messages a channel/);
  });

  it('shows a forbidden alert channel, and what waited is posted once it is mended', async () => {
    const { guild, general, mods, sami, run } = await rig.setUp();
    mods.overwrite(guild.botRole, { allow: ['ViewChannel'], deny: ['SendMessages'] });
    general.send(sami, 'hedha sra9 flousi');
    await expect
      .poll(() => run('status'), { interval: 300 })
      .toMatch(/lacks Send Messages[\s\S]*refused the bot[\s\S]*Alerts waiting\n1/);
    // With its probes spent, only the bot's noticing the change can bring the channel back.
    await rig.deps.db.updateTable('parkedChannels').set({ probeAt: null }).execute();
    mods.overwrite(guild.botRole, { allow: ['ViewChannel'] });
    await until(() => mods.posts.length === 1);
    await expect.poll(() => run('status'), { interval: 300 }).toMatch(/^All is well/);
  });

  it('shows a deleted alert channel, and what waited goes to the next', async () => {
    const { guild, general, mods, sami, run } = await rig.setUp();
    mods.remove();
    general.send(sami, 'hedha sra9 flousi');
    await expect
      .poll(() => run('status'), { interval: 300 })
      .toMatch(/alert channel was deleted[\s\S]*Alerts waiting\n1/);
    const next = guild.addChannel('alerts');
    await run('setup', { alerts: next });
    expect(plain(await until(() => next.posts[0]))).toContain('hedha sra9 flousi');
  });

  it('notices that no worker is running', async () => {
    const { run } = await rig.setUp();
    await rig.stopWorker();
    const answer = await run('status');
    await rig.startWorker();
    expect(answer).toContain('No worker answers');
  });
});
