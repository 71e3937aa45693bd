import { UserState } from "./generated";

const banEnds = new Date("2999-01-01");
for (const state of UserState.values) {
  console.log(`${state.label}: can log in?`, state.canLogIn(banEnds));
}

console.log(UserState.parse("Banned"));
