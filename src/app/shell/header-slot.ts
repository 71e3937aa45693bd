import { createContext } from "react";

/** The element in the header that holds the open page's actions. */
export const HeaderSlot = createContext<HTMLElement | null>(null);
