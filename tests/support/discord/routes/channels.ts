import type { Channel } from '../channel.ts';
import { acceptMessage } from '../message-body.ts';
import type { Permission } from '../payloads.ts';
import { found, invalidBody, missingAccess, missingPermissions, Refusal } from '../refusal.ts';
import type { Call, Routes } from './route.ts';

function channelOf({ world, params }: Call) {
  const channel = found(world.channels.get(params[0]), 'Channel');
  if (!world.guilds.has(channel.guild.id) || !channel.guild.me.can('ViewChannel', channel)) throw missingAccess();
  return channel;
}

function need(channel: Channel, permission: Permission) {
  if (!channel.guild.me.can(permission, channel)) throw missingPermissions();
}

function history(call: Call) {
  const channel = channelOf(call);
  const limit = Number(call.query.get('limit') ?? 50);
  if (!(limit >= 1 && limit <= 100)) throw invalidBody('limit must be from 1 to 100');
  if (!channel.guild.me.can('ReadMessageHistory', channel)) return [];
  const [after, before] = [call.query.get('after'), call.query.get('before')];
  const page = after
    ? channel.messages.filter(({ id }) => BigInt(id) > BigInt(after)).slice(0, limit)
    : channel.messages.filter(({ id }) => !before || BigInt(id) < BigInt(before)).slice(-limit);
  return page.reverse();
}

function post(call: Call) {
  const { world, body, files } = call;
  const channel = channelOf(call);
  need(channel, channel.isThread ? 'SendMessagesInThreads' : 'SendMessages');
  if (body.embeds?.length) need(channel, 'EmbedLinks');
  if (files.length) need(channel, 'AttachFiles');
  if (body.enforce_nonce && world.nonces.has(body.nonce))
    return found(channel.find(world.nonces.get(body.nonce)), 'Message');
  const reference = body.message_reference;
  if (reference && !channel.guild.me.can('ReadMessageHistory', channel)) {
    throw new Refusal(403, 160002, 'Cannot reply without permission to read message history');
  }
  if (reference && reference.fail_if_not_exists !== false && !channel.find(reference.message_id)) {
    throw invalidBody('message_reference: Unknown message');
  }
  const message = channel.send(channel.guild.me, acceptMessage(channel, body, files));
  if (body.nonce !== undefined) world.nonces.set(body.nonce, message.id);
  world.events.emit('post');
  return { ...message, nonce: body.nonce };
}

export const channelRoutes: Routes = {
  'GET /channels/*': channelOf,
  'GET /channels/*/thread-members/*': (call) => {
    const [id, user_id] = call.params;
    return found(channelOf(call).memberIds.has(user_id) ? { id, user_id, flags: 0 } : undefined, 'Member');
  },
  'GET /channels/*/messages': history,
  'POST /channels/*/messages': post,
  'GET /channels/*/messages/*': (call) => found(channelOf(call).find(call.params[1]), 'Message'),
  'PATCH /channels/*/messages/*': (call) => {
    const channel = channelOf(call);
    const message = found(channel.find(call.params[1]), 'Message');
    if (message.author.id !== call.world.bot.id) {
      throw new Refusal(403, 50005, 'Cannot edit a message authored by another user');
    }
    return channel.edit(message, acceptMessage(channel, call.body, call.files, message));
  },
  'DELETE /channels/*/messages/*': (call) => {
    const channel = channelOf(call);
    const message = found(channel.find(call.params[1]), 'Message');
    if (message.author.id !== call.world.bot.id) need(channel, 'ManageMessages');
    channel.delete(message);
  },
};
