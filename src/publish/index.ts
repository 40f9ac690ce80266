// The files that describe a build to PHP's tools.
import type { Compilation } from '../compile.ts';
import { composerFiles } from './composer.ts';
import { manifestFile } from './manifest.ts';
import { preloadFile } from './preload.ts';
import type { PublishedFile } from './published-file.ts';

export function publishedFiles(compilation: Compilation): PublishedFile[] {
  const { composer, manifest, preload } = compilation.options;
  return [
    ...(composer ? composerFiles(compilation, composer) : []),
    ...(manifest ? [manifestFile(compilation)] : []),
    ...(preload ? [preloadFile(compilation)] : []),
  ];
}
