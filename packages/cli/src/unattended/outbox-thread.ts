import { takeJobs } from "@exdate/runtime";
import { doFolderJob } from "./folder-job.ts";

takeJobs(doFolderJob);
