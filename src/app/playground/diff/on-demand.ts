/** What only a project's output needs. A visit that has none does not download it. */
export { ProjectOutput } from "./ProjectOutput.tsx";
export { ProjectProgress } from "./ProjectProgress.tsx";
export { FilesOutput } from "../output/FilesOutput.tsx";
