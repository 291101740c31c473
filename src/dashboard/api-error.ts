import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { hasZodFastifySchemaValidationErrors } from 'fastify-type-provider-zod';
import { RuleError } from '../moderation/terms.ts';
import type { Health } from '../observability/health.ts';
import type { RoleDeps } from '../role.ts';
import type { Problem } from './api/common.ts';

const RULE_CODES = {
  empty: 'term_empty',
  tooLong: 'term_too_long',
  tooManyKeywords: 'too_many_keywords',
  tooManyAllowedWords: 'too_many_allowed',
  tooManySpellings: 'too_many_allowed',
};

/** A refusal whose message is fit for the caller. */
export class ApiError extends Error {
  readonly status: number;
  readonly code: string;

  constructor(status: number, code: string, message: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

/** The same whether the thing is missing or someone else's, so that it tells nothing of either. */
export function notFound(thing: string): ApiError {
  return new ApiError(404, 'not_found', `There is no such ${thing}; check the address.`);
}

function asRefusal(error: FastifyError): ApiError | undefined {
  if (error instanceof ApiError) return error;
  if (error instanceof RuleError) {
    if (error.fault === 'noSuchKeyword') return notFound('keyword');
    return new ApiError(400, RULE_CODES[error.fault], error.message);
  }
  if (hasZodFastifySchemaValidationErrors(error)) {
    const faults = error.validation.map(
      ({ instancePath, message }) => `${instancePath.slice(1) || error.validationContext}: ${message}`,
    );
    return new ApiError(400, 'invalid', `${faults.slice(0, 3).join('; ')}.`);
  }
  const status = error.statusCode ?? 500;
  if (status === 413) return new ApiError(413, 'too_large', 'The body is too large; send less at a time.');
  if (status === 415) return new ApiError(415, 'invalid', 'Send JSON, with "Content-Type: application/json".');
  return status < 500 ? new ApiError(status, 'invalid', error.message) : undefined;
}

async function explainFailure(health: Health): Promise<ApiError> {
  const { checks } = await health.readiness();
  const dead = ['database', 'queue'].find((part) => checks[part] === false);
  return dead
    ? new ApiError(503, 'unavailable', `The ${dead} is not answering; try again in a moment.`)
    : new ApiError(500, 'failed', "The request failed; try again, and if it lasts see the operator's log.");
}

export async function answerError(
  { logger, health }: RoleDeps,
  error: FastifyError,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const refusal = asRefusal(error);
  // The route and not the URL, which may hold a search.
  if (!refusal) logger.error({ err: error, route: request.routeOptions.url }, 'A dashboard request failed');
  const { status, code, message } = refusal ?? (await explainFailure(health));
  const problem: Problem = { code, message };
  // The route may have been about to send a file.
  reply.removeHeader('content-disposition').header('cache-control', 'no-store');
  return reply.code(status).type('application/json').send(problem);
}
