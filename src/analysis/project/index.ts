// Which files belong together?
export { isLibrary } from "./library.ts";
export { shelvedScript } from "./open-files.ts";
export { isBashReadBySh } from "./read-by-sh.ts";
export { Recent } from "./recent.ts";
export {
  type Found,
  filesLoadedUnseen,
  filesMentioning,
  filesSharing,
  pathsMentioning,
  relatedFilesOf,
  sourcersOf,
} from "./related.ts";
export { liesOutside } from "./source-paths.ts";
export { filesInSight, filesInSightOf, sourcesOf, sourcesUnreadFile } from "./sources.ts";
