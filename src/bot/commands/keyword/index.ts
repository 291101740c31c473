import type { Command } from '../command.ts';
import { ADD } from './add.ts';
import { ALLOW, DISALLOW } from './allow.ts';
import { EXPORT, IMPORT } from './files.ts';
import { LIST, REMOVE } from './list.ts';
import { STARTER } from './starter.ts';
import { TEST } from './test.ts';

export const KEYWORD: Command = {
  name: 'keyword',
  about: ['The words and phrases that raise an alert', 'Les mots et expressions qui déclenchent une alerte'],
  access: 'manager',
  subcommands: [ADD, REMOVE, LIST, TEST, ALLOW, DISALLOW, IMPORT, EXPORT, STARTER],
};
