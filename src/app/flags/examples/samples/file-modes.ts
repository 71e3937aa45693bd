/**
 * The mode of a Unix file. Try 0o644 or rw-r--r--.
 * Source: linux/stat.h of Linux 6.1.
 */
export enum FileMode {
  None = 0,
  OtherExecute = 1 << 0,
  OtherWrite = 1 << 1,
  OtherRead = 1 << 2,
  GroupExecute = 1 << 3,
  GroupWrite = 1 << 4,
  GroupRead = 1 << 5,
  OwnerExecute = 1 << 6,
  OwnerWrite = 1 << 7,
  OwnerRead = 1 << 8,
  /** @description Only owners may remove files. */
  Sticky = 1 << 9,
  /** @description Runs as the file's group. */
  SetGroupId = 1 << 10,
  /** @description Runs as the file's owner. */
  SetUserId = 1 << 11,

  Owner = OwnerRead | OwnerWrite | OwnerExecute,
  Group = GroupRead | GroupWrite | GroupExecute,
  Other = OtherRead | OtherWrite | OtherExecute,
  Writable = OwnerWrite | GroupWrite | OtherWrite,
}
