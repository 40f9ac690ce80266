#!/usr/bin/env node
import { PPC } from './dialects.ts';
import { start } from './start.ts';

void start(PPC);
