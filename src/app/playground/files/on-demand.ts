/** What only a project needs. A visit that has none does not download it. */
export { FileBar } from "./FileBar.tsx";
export { FileEditor } from "./FileEditor.tsx";
export { NameDialog } from "./NameDialog.tsx";
