import { describe, expect, test } from 'vitest';
import { loadPipeline } from '../../../src/models/load-pipeline.ts';
import { ALERTS, QUIET } from './cases.ts';

const pipeline = loadPipeline();

describe.each([
  ['alerts on', ALERTS, true],
  ['stays quiet on', QUIET, false],
])('a keyword %s', (_, cases, shouldAlert) => {
  test.each(Object.entries(cases))('%s', (_kind, messagesByKeyword) => {
    const wrong = Object.entries(messagesByKeyword).flatMap(([text, messages]) => {
      const matcher = pipeline.compile([{ text }]);
      const alerts = (message) => matcher.scan(pipeline.analyze(message)).length > 0;
      return messages.filter((message) => alerts(message) !== shouldAlert).map((message) => `${text}: ${message}`);
    });
    expect(wrong).toEqual([]);
  });
});
