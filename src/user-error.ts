/** A fault that its reader can mend. The message is one plain sentence that names the cause and the remedy. */
export class UserError extends Error {
  override name = 'UserError';
}
