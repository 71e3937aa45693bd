/**
 * The FILE_ATTRIBUTE_ constants, without that prefix.
 * Source: Microsoft's File Attribute Constants,
 * and winnt.h for PINNED, UNPINNED and EA.
 */
export enum FileAttribute {
  READONLY = 1 << 0,
  HIDDEN = 1 << 1,
  SYSTEM = 1 << 2,
  DIRECTORY = 1 << 4,
  ARCHIVE = 1 << 5,
  DEVICE = 1 << 6,
  NORMAL = 1 << 7,
  TEMPORARY = 1 << 8,
  SPARSE_FILE = 1 << 9,
  REPARSE_POINT = 1 << 10,
  COMPRESSED = 1 << 11,
  OFFLINE = 1 << 12,
  NOT_CONTENT_INDEXED = 1 << 13,
  ENCRYPTED = 1 << 14,
  INTEGRITY_STREAM = 1 << 15,
  VIRTUAL = 1 << 16,
  NO_SCRUB_DATA = 1 << 17,
  /** @description FILE_ATTRIBUTE_EA has this bit too. */
  RECALL_ON_OPEN = 1 << 18,
  PINNED = 1 << 19,
  UNPINNED = 1 << 20,
  RECALL_ON_DATA_ACCESS = 1 << 22,
}
