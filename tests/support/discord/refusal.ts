/** An error as Discord's REST API gives it. */
export class Refusal extends Error {
  readonly status: number;
  readonly code: number;

  constructor(status: number, code: number, message: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

const UNKNOWN = { Channel: 10003, Guild: 10004, Member: 10007, Message: 10008, Webhook: 10015, Interaction: 10062 };

export const unknown = (what: keyof typeof UNKNOWN) => new Refusal(404, UNKNOWN[what], `Unknown ${what}`);
export const missingAccess = () => new Refusal(403, 50001, 'Missing Access');
export const missingPermissions = () => new Refusal(403, 50013, 'Missing Permissions');
export const invalidBody = (why: string) => new Refusal(400, 50035, `Invalid Form Body: ${why}`);

export function found<T>(value: T | undefined, what: keyof typeof UNKNOWN): T {
  if (value === undefined) throw unknown(what);
  return value;
}

/** Refuses a body that does not fit a zod schema. */
export function validate(schema, body) {
  const issue = schema.safeParse(body).error?.issues[0];
  if (issue) throw invalidBody(`${issue.path.join('.')}: ${issue.message}`);
}
