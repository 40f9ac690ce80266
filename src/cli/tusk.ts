#!/usr/bin/env node
// The `tusk` executable.
import { TUSK } from './dialects.ts';
import { start } from './start.ts';

void start(TUSK);
