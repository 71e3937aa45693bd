/** The permission bits of a Unix file. Paste 0o644 into a field. */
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
  /** @description In a folder, only a file's owner may remove it. */
  Sticky = 1 << 9,
  /** @description Runs with the rights of the file's group. */
  SetGroupId = 1 << 10,
  /** @description Runs with the rights of the file's owner. */
  SetUserId = 1 << 11,

  Owner = OwnerRead | OwnerWrite | OwnerExecute,
  Group = GroupRead | GroupWrite | GroupExecute,
  Other = OtherRead | OtherWrite | OtherExecute,
  Writable = OwnerWrite | GroupWrite | OtherWrite,
}
