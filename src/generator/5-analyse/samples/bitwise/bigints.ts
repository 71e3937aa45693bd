/** @flags */
const Wide = { Low: 1n << 0n, Middle: 1n << 40n, High: 1n << 70n } as const; // without: isolatedDeclarations
type Wide = (typeof Wide)[keyof typeof Wide];

const sets: Wide[] = [0n, Wide.Low, Wide.Low | Wide.High]; // becomes: [Wide.none, Wide.Low, Wide.of(Wide.Low, Wide.High)]
for (const set of sets) {
  let changed = set | Wide.Middle;
  changed &= ~Wide.Low; // becomes: changed = changed.without(Wide.Low)
  console.log(changed, (set & Wide.High) !== 0n, set === 0n); // becomes: changed.value, set.has(Wide.High), set.isEmpty
  const stored: bigint = set ^ changed;
  console.log(stored & Wide.High, set >> 1n);
}
console.log(sets.reduce((all, set) => all | set, 0n)); // becomes: all.with(set), Wide.none).value

/** @flags */
const Small = { Low: 1n << 0n, High: 1n << 5n } as const;
const column: bigint = Small.Low | Small.High; // obstacle: this was a bigint
console.log(column, column & Small.Low);
