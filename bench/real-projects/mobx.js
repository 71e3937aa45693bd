/** Takes derivations through every state, annotations through every result, and traces one. */
import { createRequire } from "node:module";

globalThis.__DEV__ = true;
const mobx = createRequire(import.meta.url)("mobx.js");

class Cart {
  prices = [];
  discount = 0;
  constructor() {
    mobx.makeAutoObservable(this);
  }
  get sum() {
    console.log("sum");
    return this.prices.reduce((total, price) => total + price, 0);
  }
  get isLarge() {
    console.log("isLarge");
    return this.sum - this.discount > 10;
  }
  add(price) {
    this.prices.push(price);
  }
}

const cart = new Cart();
const stop = mobx.autorun(() => {
  mobx.trace();
  console.log("large:", cart.isLarge);
});
for (let step = 0; step < 12; step++) {
  mobx.runInAction(() => {
    cart.add(step % 4);
    if (step % 5 === 0) cart.discount += 3;
  });
}
console.log(JSON.stringify(mobx.getDependencyTree(cart, "isLarge")));
stop();
cart.add(100);
console.log(cart.isLarge, JSON.stringify(mobx.toJS(cart)));
