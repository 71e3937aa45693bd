/**
 * A newer server may send a channel that is not here.
 * @open
 */
export enum Channel {
  Mail = "mail",
  Push = "push",
}

/**
 * The API spells priorities in its own way.
 * @json code
 * @include keys
 */
export enum Priority {
  Low,
  High,
}

const code: Record<Priority, string> = {
  [Priority.Low]: "lo",
  [Priority.High]: "hi",
};
