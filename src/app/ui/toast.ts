import { create } from "zustand";

export interface Toast {
  readonly message: string;
  /** An error stays until it is dismissed or replaced. */
  readonly tone?: "success" | "error";
  readonly action?: { readonly label: string; readonly run: () => void };
}

export interface ShownToast extends Toast {
  readonly id: number;
}

const MAX_TOASTS = 3;
let nextId = 0;

export const useToasts = create<readonly ShownToast[]>(() => []);

/** Shows a message, in place of an identical one. Returns its id, for `dismissToast`. */
export function showToast(toast: Toast): number {
  const id = nextId++;
  const others = useToasts.getState().filter(({ message }) => message !== toast.message);
  useToasts.setState([...others, { ...toast, id }].slice(-MAX_TOASTS), true);
  return id;
}

export function dismissToast(id: number): void {
  useToasts.setState((toasts) => toasts.filter((toast) => toast.id !== id), true);
}
