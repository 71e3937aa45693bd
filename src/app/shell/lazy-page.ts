import { type ComponentType, createElement, lazy, type ReactElement, useState } from "react";

export interface LazyPage {
  readonly View: ComponentType;
  /** After this, `View` draws at once. React's `lazy` alone would draw nothing first. */
  preload(): Promise<unknown>;
}

export function lazyPage(load: () => Promise<{ default: ComponentType }>): LazyPage {
  let Loaded: ComponentType | undefined;
  const preload: typeof load = async () => {
    const module = await load();
    Loaded = module.default;
    return module;
  };
  const Lazy = lazy(preload);
  function View(): ReactElement {
    // A change of component would start the page afresh.
    const [Page] = useState(() => Loaded ?? Lazy);
    return createElement(Page);
  }
  return { View, preload };
}
