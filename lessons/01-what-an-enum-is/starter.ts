export enum Priority {
  Low,
  Normal,
  High,
}

/** The choices in the form. */
export function priorityNames(): string[] {
  return Object.keys(Priority);
}

export function describePriority(priority: Priority | undefined): string {
  if (!priority) return "not set";
  return Priority[priority];
}

/** Reads the number that an imported ticket carries. */
export function readPriority(stored: number): Priority | undefined {
  return stored;
}

console.log("The form offers:", priorityNames());
console.log("A low ticket shows:", describePriority(Priority.Low));
console.log("Priority 7 is read as:", readPriority(7));
