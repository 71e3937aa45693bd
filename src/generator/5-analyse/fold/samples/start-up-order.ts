// expect: next: () => [State.Paid, State.Closed],
// expect: get opposite(): State {
// expect: size: Size.Small,
// expect: color: () => Color.Red,
// absent: NEXT
export enum Size {
  Small,
  Large,
}
export enum State {
  Open = "open",
  Paid = "paid",
  Closed = "closed",
}
export enum Color {
  Red = "r",
  Blue = "b",
}
const FINAL = State.Closed;
const NEXT: Record<State, State[]> = {
  [State.Open]: [State.Paid, State.Closed],
  [State.Paid]: [FINAL],
  [State.Closed]: [],
};
const opposites = { [State.Open]: State.Closed, [State.Paid]: State.Paid, [State.Closed]: State.Open };
const sizes: Record<State, Size> = { open: Size.Small, paid: Size.Large, closed: Size.Small };
const colors: Record<State, Color> = { open: Color.Red, paid: Color.Blue, closed: Color.Red };
export const canMove = (from: State, to: State): boolean => NEXT[from].includes(to);

for (const state of [State.Open, State.Paid, State.Closed]) {
  console.log(canMove(state, State.Closed), opposites[state], sizes[state], colors[state]);
  console.log(NEXT[state] === NEXT[state], NEXT[state].join());
}
