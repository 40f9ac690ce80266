// A file that describes the build, such as `composer.json`, and has no source.
export interface PublishedFile {
  /** Relative to the output folder. */
  path: string;
  code: string;
  /** The file is the user's. This text is theirs with Tusk's entries merged in, so it may replace it. */
  isMerged?: boolean;
}
