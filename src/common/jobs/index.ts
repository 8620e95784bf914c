export { FinalFailure } from './final-failure.js';
export { JobRecords, type WaitingJob, waitingJobs } from './job-records.js';
export { type Caused, type JobDefinition, type JobQueue, Jobs } from './jobs.js';
export { DAY_MS, HOUR_MS, Scheduler } from './scheduler.js';
export { eraseJobErrors, eraseJobs } from './job-erasure.js';
