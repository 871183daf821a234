import type { Command } from 'commander';
import { registerAgent } from './agent';
import { registerDemo } from './demo';
import { registerGem } from './gem';
import { registerMap } from './map';
import { registerProvision } from './provision';
import { registerReplay } from './replay';
import { registerRetire } from './retire';
import { registerSpool } from './spool';
import { registerStudy } from './study';
import { registerSurvey } from './survey';
import { registerView } from './view';
import { registerSla } from './sla';
import { registerDoctor } from './doctor';

/** Each entry adds one command, in the order that `--help` lists them. */
export const COMMANDS: ((program: Command) => void)[] = [
  registerDemo,
  registerReplay,
  registerAgent,
  registerGem,
  registerMap,
  registerProvision,
  registerSpool,
  registerRetire,
  registerView,
  registerSurvey,
  registerStudy,
  registerSla,
  registerDoctor,
];
