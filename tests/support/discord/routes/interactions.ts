import { found, unknown } from '../refusal.ts';
import type { Call, Routes } from './route.ts';

/** An interaction's webhook exists only once its callback has come. */
function webhookOf({ world, params }: Call) {
  const exchange = world.exchanges.get(params[1]);
  if (exchange?.answeredInMs === undefined) throw unknown('Webhook');
  return exchange;
}

export const interactionRoutes: Routes = {
  'POST /interactions/*/*/callback': ({ world, params, query, body, files }) => {
    const exchange = found(world.exchanges.get(params[1]), 'Interaction');
    const message = exchange.callback(body, files);
    if (query.get('with_response') !== 'true') return undefined;
    return { interaction: { id: exchange.id, type: 2 }, resource: { type: body.type, message } };
  },
  'POST /webhooks/*/*': (call) => webhookOf(call).followUp(call.body, call.files),
  'GET /webhooks/*/*/messages/*': (call) => webhookOf(call).find(call.params[2]),
  'PATCH /webhooks/*/*/messages/*': (call) => {
    const exchange = webhookOf(call);
    return exchange.edit(exchange.find(call.params[2]), call.body, call.files);
  },
};
