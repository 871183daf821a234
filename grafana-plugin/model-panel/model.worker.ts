import { serveJob } from '../worker/job';
import { modelJob } from './model-job';

serveJob(modelJob);
