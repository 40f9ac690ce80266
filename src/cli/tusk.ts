#!/usr/bin/env node
import { TUSK } from './dialects.ts';
import { start } from './start.ts';

void start(TUSK);
