export interface PublishedFile {
  /** Relative to the output folder. */
  path: string;
  code: string;
  /** It belongs to the user, and holds all that the file on disk held. */
  isMerged?: boolean;
}
