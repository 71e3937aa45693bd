import { UserState } from "./generated";

const banEnds = new Date("2020-01-01");
for (const state of UserState.values) {
  console.log(state, state.label, state.canLogIn(banEnds));
}

console.log(JSON.stringify({ state: UserState.parse("Banned") }));
