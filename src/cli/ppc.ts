#!/usr/bin/env node
// The `ppc` executable.
import { PPC } from './dialects.ts';
import { start } from './start.ts';

void start(PPC);
