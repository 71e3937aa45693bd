enum Priority {
  Low = 0,
  Normal = 1,
  High = 2,
}

const members = Object.values(Priority).filter((each) => typeof each === "number");

const priorityNames = () => members.map((each) => Priority[each]);
const describePriority = (p?: Priority) => (typeof p === "number" ? Priority[p] : "not set");
const readPriority = (n: number) => members.find((each) => each === n);

export { describePriority, Priority, priorityNames, readPriority };
