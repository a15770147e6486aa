// Checking types takes seconds, so it goes on beside the scenarios.
import type { Problem } from "../project/problems";
import type { Project } from "../project/project";
import { typeProblemsOf } from "../project/typecheck";
import type { Task } from "./task";

export const task: Task<Project, Problem[]> = { file: __filename, run: typeProblemsOf };
