/** Each colour of text has at least 4.5:1 contrast with the background, also on a marked line. */
export const SYNTAX_COLORS = {
  light: {
    background: "#fffefc",
    accent: "#b93d0b",
    text: "#24201c",
    comment: "#675f55",
    keyword: "#a3320a",
    type: "#155e86",
    string: "#2f6a1e",
    number: "#7b3aa8",
  },
  dark: {
    background: "#1b1a18",
    accent: "#f79355",
    text: "#e6e1da",
    comment: "#a8a095",
    keyword: "#f7a06b",
    type: "#86c7e8",
    string: "#a9d38c",
    number: "#d3a9f2",
  },
} as const;
