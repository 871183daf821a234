import { serveJob } from '../../worker/job';
import { mapJob } from './map-job';

serveJob(mapJob);
