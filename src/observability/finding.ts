/** One line of `rasid doctor`. Unless all is well, the message says how to mend it. */
export interface Finding {
  subject: string;
  status: 'ok' | 'warning' | 'problem';
  message: string;
}
